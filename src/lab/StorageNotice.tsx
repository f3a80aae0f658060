import type { ReactNode } from 'react';
import { SAVE_TROUBLE } from '../lms/storage.ts';
import { useSessionState } from './context.ts';

export function StorageNotice(): ReactNode {
  const saving = useSessionState((state) => state.saving);
  const foundDamage = useSessionState((state) => state.foundDamage);
  if (saving === 'saved' && !foundDamage) return null;
  return (
    <p className="storage-notice screen-only" role="alert">
      {foundDamage && 'Earlier work on this lab could not be read. It has been set aside, not erased. '}
      {saving !== 'saved' &&
        `${SAVE_TROUBLE[saving]}, so your progress is not being saved. You can go on: keep this tab open, and download your hand-in from the report.`}
    </p>
  );
}
