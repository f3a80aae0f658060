// The saved runs in this browser's storage.
import { create } from 'zustand';
import { onStoredChange, readStored, SAVE_TROUBLE, setAside, writeStored } from '../../lms/storage.ts';
import { readRuns, writeRuns, type SavedRun } from '../../scene/dipoles/savedRuns.ts';
import { warn } from '../../ui/notices.tsx';

const SHELF_KEY = 'runs:dipoles';

function storedRuns(): SavedRun[] {
  const text = readStored(SHELF_KEY);
  try {
    return text === null ? [] : readRuns(text);
  } catch {
    setAside(SHELF_KEY, text ?? '');
    queueMicrotask(() =>
      warn('The runs saved in this browser could not be read. They have been set aside, not erased.'),
    );
    return [];
  }
}

export const useShelf = create<{ runs: SavedRun[] }>((set) => {
  onStoredChange(SHELF_KEY, () => set({ runs: storedRuns() }));
  return { runs: storedRuns() };
});

export function storeRuns(runs: SavedRun[]): void {
  useShelf.setState({ runs });
  const result = writeStored(SHELF_KEY, writeRuns(runs));
  if (result !== 'saved')
    warn(
      `${SAVE_TROUBLE[result]}, so this change will be gone after a reload. Export the runs to keep them.`,
    );
}
