// One hand-in with its marks, and the questions that a class was asked. No solver is needed here.
import { sum } from 'd3-array';
import type { Lab, WrittenPhase, WrittenStep } from '../lab.ts';
import type { Marks } from '../marks.ts';
import type { Assignment } from '../preset/assignment.ts';
import type { Question, WrittenQuestion } from '../questions/index.ts';
import { questionsOf, type Step } from '../variant.ts';
import type { HandIn } from './handIn.ts';
import type { Decision } from './records.ts';

export interface Work {
  handIn: HandIn;
  /** Those of `forMarking`. Students with the same numbers in a step share the one object. */
  steps: Step[];
  marks: Marks;
  /** The ids of questions whose answers the solver could not judge. They earn nothing. */
  unmarked: string[];
}

/** A question, apart from any one variant's numbers. */
export interface Asked extends Pick<WrittenQuestion, 'id' | 'type' | 'objective' | 'prediction' | 'points'> {
  /** From 1, through the whole lab. */
  number: number;
  stepTitle: string;
  /** Its step's place in a work, and its own place in the step. */
  step: number;
  place: number;
}

export const writtenIn = (step: WrittenStep): WrittenQuestion[] => [
  ...step.questions,
  ...(step.reveal?.questions ?? []),
];

function lightened(question: WrittenQuestion): WrittenQuestion {
  const light = { ...question, hints: [], why: undefined };
  if (light.type === 'choice') return { ...light, shuffle: false };
  return light.type === 'table' ? { ...light, samples: [] } : light;
}

const lightPhase = <Phase extends WrittenPhase>(phase: Phase): Phase => ({
  ...phase,
  text: '',
  questions: phase.questions.map(lightened),
});

/** Without what costs time to pose and has no bearing on a mark, and with options in their written order. */
export const forMarking = (lab: Lab): Lab => ({
  ...lab,
  notes: undefined,
  steps: lab.steps
    .filter((step) => writtenIn(step).length > 0)
    .map((step) => ({ ...lightPhase(step), reveal: step.reveal && lightPhase(step.reveal) })),
});

export const askedIn = (lab: Lab): Asked[] =>
  forMarking(lab)
    .steps.flatMap((written, step) =>
      writtenIn(written).map(({ id, type, objective, prediction, points }, place) => ({
        id,
        type,
        objective,
        prediction,
        points,
        step,
        place,
        stepTitle: written.title,
      })),
    )
    .map((asked, index) => ({ ...asked, number: index + 1 }));

export const questionIn = ({ steps }: Work, { step, place }: Asked): Question =>
  questionsOf(steps[step])[place];

/** A preset's fixed variant stands, whatever the file says. */
export const seedOf = ({ preset }: Assignment, { attempt }: HandIn): number =>
  preset?.variant ?? attempt.seed;

export const pointsFor = ({ marks }: Work, { id, points }: Asked, decision?: Decision): number =>
  Math.min(points, decision?.points?.[id] ?? marks[id].earned);

export const possibleIn = (asked: Asked[]): number => sum(asked, ({ points }) => points);

/** To two decimals, which is what gradebooks keep. */
export const rounded = (points: number): number => Math.round(100 * points) / 100;
