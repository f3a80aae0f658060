import { useEffect, useMemo, useState, type ReactNode } from 'react';
import type { Bench } from '../benches/frame/bench.ts';
import { loadBench } from '../benches/registry.ts';
import { AttemptFile, attemptFileOf, presetKey } from '../lms/attemptFile.ts';
import { rememberStudent, signedInStudent } from '../lms/signedIn.ts';
import type { Student } from '../marking/attempt.ts';
import { studentKey, type Assignment } from '../marking/preset/assignment.ts';
import { restorePreset, type Preset } from '../marking/preset/schema.ts';
import { messageOf } from '../scene/errors.ts';
import { decodeLink } from '../scene/link.ts';
import { Failure } from '../ui/Failure.tsx';
import { useRoute } from '../ui/route.ts';
import { openPreset } from './assignments.ts';
import { linkedWork } from './carrying.ts';
import { LabPage } from './LabPage.tsx';
import type { Sitting } from './session.ts';
import { SignIn } from './SignIn.tsx';

type Circumstances = Pick<Sitting, 'preview' | 'gradebook'>;

interface Opened {
  preset: Preset;
  assignment: Assignment;
  bench: Bench;
}

function Opening({ preset, assignment, bench, preview, gradebook }: Opened & Circumstances): ReactNode {
  const signs = preset.mode === 'graded' && !gradebook && preview?.step === undefined;
  const [student, setStudent] = useState(() =>
    signs && !preview ? (linkedWork(assignment)?.student ?? signedInStudent(preset.id)) : null,
  );
  useEffect(() => {
    if (signs && !preview) rememberStudent(preset.id, student);
  }, [signs, preview, preset, student]);

  function sittingOf(who: Student | null): Sitting {
    if (gradebook) return { gradebook, file: gradebook.file, student: gradebook.student };
    const passing = preview !== undefined || preset.mode === 'demonstration';
    const file = passing ? new AttemptFile(null) : attemptFileOf(presetKey(preset.id, who));
    return { file, preview, gradebook, ...(who && { student: who, signOut: () => setStudent(null) }) };
  }

  if (signs && !student) return <SignIn assignment={assignment} onSign={setStudent} />;
  return (
    <LabPage key={student && studentKey(student)} {...{ assignment, bench }} sitting={sittingOf(student)} />
  );
}

/** An assignment, from a preset that `read` may throw an InputError about. */
export function AssignmentPage({ read, ...circumstances }: { read(): unknown } & Circumstances): ReactNode {
  const [opened, setOpened] = useState<{ read(): unknown; result: Opened | string } | null>(null);
  useEffect(() => {
    let wanted = true;
    async function open(): Promise<Opened> {
      const preset = restorePreset(read());
      const assignment = await openPreset(preset);
      return { preset, assignment, bench: await loadBench(assignment.lab.bench) };
    }
    void open()
      .catch(messageOf)
      .then((result) => wanted && setOpened({ read, result }));
    return () => {
      wanted = false;
    };
  }, [read]);

  if (opened?.read !== read) return <output className="loading">Loading…</output>;
  if (typeof opened.result !== 'string') return <Opening {...opened.result} {...circumstances} />;
  return (
    <Failure title="This assignment cannot be opened">
      <p>{opened.result}</p>
      <p>
        Try the link in your course again, or ask your instructor for it. Work that was saved is still there.
      </p>
    </Failure>
  );
}

/** The route `#/assignment`. */
export function LinkedAssignment(): ReactNode {
  const { query } = useRoute();
  const [code, step] = [query.get('preset') ?? '', query.get('preview')];
  const { read, preview } = useMemo(
    () => ({
      read: () => decodeLink(code),
      preview: step === null ? undefined : { step: step || undefined },
    }),
    [code, step],
  );
  return <AssignmentPage read={read} preview={preview} />;
}
