// Opening a user's file, which may be of any bench.
import { openFile } from '../scene/openFile.ts';
import type { Restored } from '../scene/restore.ts';
import type { Scene } from '../scene/schema.ts';

export const FILE_TASKS = {
  open: ({ name, bytes }: { name: string; bytes: Uint8Array }): Restored<Scene> => openFile(name, bytes),
};
