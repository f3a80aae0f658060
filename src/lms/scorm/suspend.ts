// Suspended state 1: an attempt in the few characters that an LMS keeps. The seed, the outcome of every try and
// the place in the lab always go in. Unsent work, sketches and prose are given up by degrees until it fits.
import * as z from 'zod';
import { attemptSchema, type Attempt } from '../../marking/attempt.ts';
import type { Marks } from '../../marking/marks.ts';
import { answerTo, isOfType, type Question } from '../../marking/questions/index.ts';
import { simplify } from '../../physics/numerics/polyline.ts';
import { rectSpan } from '../../physics/vector.ts';
import { decodeLink, encodeLink } from '../../scene/link.ts';
import { roundNumber, roundTo } from '../../scene/units/format.ts';
import { shortened } from './prose.ts';

const suspendedSchema = z.object({
  format: z.literal(1),
  attempt: attemptSchema,
  /** Of all the student's attempts so far: the best score, from 0 to 1, and whether any was complete. */
  best: z.number().min(0).max(1),
  complete: z.boolean(),
});

type Suspended = Omit<z.output<typeof suspendedSchema>, 'format'>;

interface Detail {
  scenes?: boolean;
  drafts?: boolean;
  /** Answers that a later try replaced. */
  earlierTries?: boolean;
  arrangements?: boolean;
  tables?: boolean;
  /** How far a sketch may move, as a share of the view. Without it, sketches are left out. */
  sketches?: number;
  /** Characters of each explanation. */
  prose: number;
  /** Choices, numbers, ranks, arrows and points. */
  brief?: boolean;
}

const MODEST = { brief: true, tables: true, sketches: 0.015 };
const WHOLE = {
  ...MODEST,
  drafts: true,
  earlierTries: true,
  arrangements: true,
  sketches: 0,
  prose: Infinity,
};

const DEGREES: Detail[] = [
  { ...WHOLE, scenes: true },
  WHOLE,
  { ...WHOLE, earlierTries: false, sketches: 0.003 },
  { ...MODEST, drafts: true, prose: Infinity },
  ...[Infinity, 600, 400, 280, 200, 140, 100, 60].map((prose) => ({ ...MODEST, prose })),
  { brief: true, prose: 60 },
  { brief: true, prose: 0 },
  { prose: 0 },
];

/** No question takes this for an answer. Null would ask to be shown the key. */
const LEFT_OUT = 0;

/** The very same answer if it is kept whole. */
function abridged(question: Question, answer: unknown, detail: Detail): unknown {
  if (isOfType(question, 'sketch')) {
    const strokes = answerTo(question, answer)?.strokes;
    if (detail.sketches === 0) return answer;
    if (!strokes || !detail.sketches) return LEFT_OUT;
    const slack = detail.sketches * rectSpan(question.posed.view);
    const step = roundNumber(slack / 2);
    return {
      strokes: strokes.map((stroke) =>
        simplify(stroke, slack).map((point) => point.map((part) => roundTo(part, step))),
      ),
    };
  }
  if (isOfType(question, 'explain')) {
    const text = answerTo(question, answer)?.text;
    if (text === undefined || detail.prose === 0) return LEFT_OUT;
    return text.length <= detail.prose ? answer : { text: shortened(text, detail.prose) };
  }
  const kept =
    question.type === 'goal' ? detail.arrangements : question.type === 'table' ? detail.tables : detail.brief;
  return kept ? answer : LEFT_OUT;
}

function inDetail(attempt: Attempt, questions: Question[], marks: Marks, detail: Detail): Attempt {
  const responses: Attempt['responses'] = {};
  const carried: NonNullable<Attempt['carried']> = {};
  for (const question of questions) {
    const { id } = question;
    const sent = attempt.responses[id];
    if (!sent) continue;
    const { tries } = marks[id];
    const kept = tries.map(({ answer }, index) =>
      detail.earlierTries || index === tries.length - 1 ? abridged(question, answer, detail) : LEFT_OUT,
    );
    const whole = kept.every((answer, index) => answer === tries[index].answer);
    const gaveUp = sent.filter(({ answer }) => answer === null);
    responses[id] = whole
      ? sent
      : [...kept.map((answer, index) => ({ at: sent[index].at, answer })), ...gaveUp];
    if (!whole || attempt.carried?.[id]) carried[id] = tries.map(({ verdict }) => verdict.right);
  }
  const unsent = Object.entries(attempt.drafts).filter(([id]) => detail.drafts && !marks[id]?.closed);
  return {
    ...attempt,
    // The LMS knows who this is.
    student: { name: '', id: '' },
    responses,
    carried: Object.keys(carried).length > 0 ? carried : undefined,
    drafts: Object.fromEntries(unsent),
    scenes: detail.scenes ? attempt.scenes : {},
  };
}

/** Null if not even the outcomes fit, which takes a lab of hundreds of questions. */
export function suspend(state: Suspended, questions: Question[], marks: Marks, limit: number): string | null {
  for (const detail of DEGREES) {
    const text = encodeLink({
      format: 1,
      ...state,
      attempt: inDetail(state.attempt, questions, marks, detail),
    });
    if (text.length <= limit) return text;
  }
  return null;
}

/** Null if the text is not a suspended state. */
export function resume(text: string): Suspended | null {
  try {
    return suspendedSchema.parse(decodeLink(text));
  } catch {
    return null;
  }
}
