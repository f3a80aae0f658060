// The entry of the offline file and of SCORM packages: one assignment, whose preset is in the page itself.
import '@fontsource-variable/inter/wght.css';
import { createRoot } from 'react-dom/client';
import '../ui/tokens.css';
import '../ui/base.css';
import '../ui/controls.css';
import './app.css';
import { AssignmentPage } from '../lab/AssignmentPage.tsx';
import type { ScormVersion } from '../lms/scorm/dialects.ts';
import { Gradebook } from '../lms/scorm/gradebook.ts';
import { Runtime } from '../lms/scorm/runtime.ts';
import { FailureBoundary } from '../ui/Failure.tsx';
import { Notices } from '../ui/notices.tsx';
import { packageElement } from '../ui/route.ts';

/** Package format 1. */
interface Package {
  preset?: { id: string };
  lms?: ScormVersion | null;
}

function connect(version: ScormVersion, preset: string): Gradebook | null {
  const runtime = Runtime.connect(version, window);
  if (!runtime) return null;
  const gradebook = new Gradebook(runtime, preset);
  document.addEventListener('visibilitychange', () => document.hidden && gradebook.send());
  window.addEventListener('online', () => gradebook.send());
  window.addEventListener('pagehide', ({ persisted }) => persisted || gradebook.close());
  return gradebook;
}

const { preset, lms } = JSON.parse(packageElement()?.textContent || '{}') as Package;
const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <>
      <FailureBoundary>
        <AssignmentPage read={() => preset} gradebook={lms && preset ? connect(lms, preset.id) : undefined} />
      </FailureBoundary>
      <Notices />
    </>,
  );
}
