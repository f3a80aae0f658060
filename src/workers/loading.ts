// Fetches the code that a task needs, and no more, since a student waits for it.
import type { TaskRequest, Tasks } from './protocol.ts';
import { TASKS } from './tasks.ts';

export async function tasksFor({ name }: TaskRequest): Promise<Tasks> {
  if (name in TASKS) return TASKS;
  if (name === 'open') return (await import('./fileTasks.ts')).FILE_TASKS;
  if (name === 'measurePair') return { measurePair: (await import('../scene/dipoles/sweep.ts')).measurePair };
  return (await import('./allTasks.ts')).ALL_TASKS;
}
