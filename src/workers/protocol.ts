import type { TASKS } from './tasks.ts';

export type TaskName = keyof typeof TASKS;
export type InputOf<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type OutputOf<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

/** A worker has one task at a time, so messages need no ids. */
export interface TaskRequest {
  name: TaskName;
  input: unknown;
}

export type TaskReply =
  | { kind: 'progress'; fraction: number }
  | { kind: 'done'; output: unknown }
  | { kind: 'failed'; message: string };
