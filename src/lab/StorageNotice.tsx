import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Gradebook } from '../lms/scorm/gradebook.ts';
import { SAVE_TROUBLE } from '../lms/storage.ts';
import { Button } from '../ui/Button.tsx';
import { useSession, useSessionState } from './context.ts';

function Trouble({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="storage-notice screen-only" role="alert">
      {children}
    </div>
  );
}

function GradeTrouble({ gradebook }: { gradebook: Gradebook }): ReactNode {
  const delivery = useStore(gradebook.delivery);
  const keptHere = useSessionState(({ saving }) => saving === 'saved');
  return (
    <>
      {gradebook.foundDamage && (
        <Trouble>The course held earlier work on this lab that could not be read.</Trouble>
      )}
      {delivery === 'no-credit' && (
        <Trouble>The course opened this for review, so it will not change your grade.</Trouble>
      )}
      {delivery === 'unresumable' && (
        <Trouble>
          Your grade is saved, but this lab is too long for the course to keep your answers. Finish it on this
          device.
        </Trouble>
      )}
      {delivery === 'failing' && (
        <Trouble>
          <p>
            Your grade has not reached the course yet. It is being sent again, and you can go on.{' '}
            {keptHere ? 'Your work is kept on this device.' : 'Keep this page open.'} If this lasts, download
            your hand-in from the report.
          </p>
          <Button onClick={() => gradebook.send()}>Try now</Button>
        </Trouble>
      )}
    </>
  );
}

/** Says so whenever work or a grade is not being kept. */
export function StorageNotice(): ReactNode {
  const { gradebook } = useSession().sitting;
  const saving = useSessionState((state) => state.saving);
  const foundDamage = useSessionState((state) => state.foundDamage);
  if (gradebook) return <GradeTrouble gradebook={gradebook} />;
  return (
    <>
      {gradebook === null && (
        <Trouble>
          The course's gradebook did not answer, so no grade will be sent. Open this from your course again,
          or go on and download your hand-in from the report.
        </Trouble>
      )}
      {(saving !== 'saved' || foundDamage) && (
        <Trouble>
          {foundDamage && 'Earlier work on this lab could not be read. It has been set aside, not erased. '}
          {saving !== 'saved' &&
            `${SAVE_TROUBLE[saving]}, so your progress is not being saved. You can go on: keep this tab open, and download your hand-in from the report.`}
        </Trouble>
      )}
    </>
  );
}
