// What a worker does to a class's hand-ins.
import type { Attempt } from '../marking/attempt.ts';
import { markResponses } from '../marking/mark.ts';
import type { Marks } from '../marking/marks.ts';
import type { Assignment } from '../marking/preset/assignment.ts';
import { poseAssignment } from '../marking/preset/pose.ts';

export const CLASS_TASKS = {
  markClass: ({ assignment, attempts }: { assignment: Assignment; attempts: Attempt[] }): Marks[] =>
    attempts.map(({ seed, responses }) => markResponses(poseAssignment(assignment, seed), responses)),
};
