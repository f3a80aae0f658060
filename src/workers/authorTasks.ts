// What a worker does for someone who is writing a lab or a preset.
import { readLab, type Finding } from '../marking/check/readLab.ts';
import type { Lab } from '../marking/lab.ts';
import { blockedSteps } from '../marking/preset/pose.ts';

export const AUTHOR_TASKS = {
  readLab: ({ yaml, variants }: { yaml: string; variants: number }): { lab: Lab } | { findings: Finding[] } =>
    readLab(new TextEncoder().encode(yaml), variants),

  blockedSteps,
};
