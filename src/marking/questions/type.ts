import type * as z from 'zod';
import type { Rect, Vec2 } from '../../physics/vector.ts';
import type { Setup } from '../../scene/access.ts';
import type { Scene } from '../../scene/schema.ts';
import type { Scope } from '../scope.ts';

/** Where a question is asked. */
export interface Context {
  setup: Setup;
  view: Rect;
  /** The step's names, with the readings of the scene it starts from. */
  scope: Scope;
  /** The same names with the readings of another scene, such as the student's. */
  scopeFor(scene: Scene): Scope;
  /** Checks data as a scene of this bench. */
  restore(data: unknown): Scene;
  /** A name for an object that the student may not have changed but has. */
  forbiddenChange(scene: Scene): string | undefined;
  /** Where a scene's handles and markers are. */
  placesIn(scene: Scene): number[][];
  /** The same order for the same seed and question. */
  shuffle<T>(items: T[]): T[];
}

export interface Diagnosis {
  misconception?: string;
  /** Markdown. */
  feedback: string;
}

export interface Verdict extends Partial<Diagnosis> {
  right: boolean;
  /** The answer in words, as Markdown. */
  said: string;
  /** How sure the student said they were. */
  confidence?: string;
  /** How far off it was. Unlike `feedback`, this gives the key away, so it waits until the question closes. */
  comparison?: string;
  /** Where a sketch is farthest from the true curve: the point on each. */
  gap?: [Vec2, Vec2];
}

/** A wrong answer that the author foresaw, for `check` to try. */
export interface Trap<Answer> extends Diagnosis {
  answer: Answer;
  /** Its place under the question in the lab's file. */
  path: (string | number)[];
}

/** `Written` is as in the lab's file, and `Posed` is with one variant's numbers. */
export interface QuestionType<Written, Posed, Answer> {
  answerSchema: z.ZodType<Answer>;
  defaultTries: number;
  /** Set for work that is done by trial, where a wrong try takes nothing off. */
  freeTries?: boolean;
  pose(written: Written, context: Context): Posed;
  /** Why an answer cannot be sent yet. This costs no try, and needs no solver. */
  obstacle?(posed: Posed, answer: Answer): string | undefined;
  mark(posed: Posed, answer: Answer, context: Context): Verdict;
  ideal(posed: Posed, context: Context): Answer;
  traps(posed: Posed, context: Context): Trap<Answer>[];
  /** Further reasons why this variant of the question is unfair. */
  faults?(posed: Posed, context: Context): string[];
}

/** Poses each foreseen mistake: its feedback filled in, with whatever `resolve` works out for it. */
export function poseMistakes<Mistake extends Diagnosis, Resolved>(
  mistakes: Mistake[],
  scope: Scope,
  resolve: (mistake: Mistake, scope: Scope) => Resolved,
): (Diagnosis & Resolved)[] {
  return mistakes.map((mistake, index) => ({
    misconception: mistake.misconception,
    feedback: scope.at('mistakes', index, 'feedback').text(mistake.feedback),
    ...resolve(mistake, scope.at('mistakes', index)),
  }));
}

export const diagnosisOf = ({ misconception, feedback }: Diagnosis): Diagnosis => ({
  misconception,
  feedback,
});

export const trapsFrom = <Mistake extends Diagnosis, Answer>(
  mistakes: Mistake[],
  answerOf: (mistake: Mistake) => Answer,
): Trap<Answer>[] =>
  mistakes.map((mistake, index) => ({
    ...diagnosisOf(mistake),
    answer: answerOf(mistake),
    path: ['mistakes', index],
  }));
