// What a worker does to a class's hand-ins.
import type { Attempt } from '../marking/attempt.ts';
import type { Lab } from '../marking/lab.ts';
import type { Assignment } from '../marking/preset/assignment.ts';
import { markStep, type MarkedGroup, type StepJob } from '../marking/results/markSteps.ts';
import { readFiles, type BroughtFile, type Reading } from '../marking/results/readFiles.ts';
import { seedsAlike } from '../marking/results/sharing.ts';
import { simulateClass } from '../marking/results/simulate.ts';
import type { Progress } from '../scene/benchModel.ts';

interface Tools {
  progress: Progress;
}

export const CLASS_TASKS = {
  readHandIns: (files: BroughtFile[], { progress }: Tools): Reading => readFiles(files, progress),

  seedsAlike: ({ lab, seeds }: { lab: Lab; seeds: number[] }): number[][][] => seedsAlike(lab, seeds),

  markStep: (job: StepJob, { progress }: Tools): MarkedGroup[] => markStep(job, progress),

  simulateClass: (
    { assignment, count }: { assignment: Assignment; count: number },
    { progress }: Tools,
  ): Attempt[] => simulateClass(assignment, count, progress),
};
