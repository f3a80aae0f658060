// What a class answered and believed, from the hand-ins that count.
import { groups, rollups } from 'd3-array';
import type { Lab } from '../lab.ts';
import type { QuestionMark } from '../marks.ts';
import { CONFIDENCES } from '../questions/choice.ts';
import { answerTo, isOfType } from '../questions/index.ts';
import type { Verdict } from '../questions/type.ts';
import { questionIn, type Asked, type Work } from './work.ts';

export type Moment = 'first' | 'final';

export interface Share {
  count: number;
  of: number;
}

/** Students who answered a question alike. */
export interface AnswerGroup {
  right: boolean;
  misconception?: string;
  count: number;
  /** The answers in words, as Markdown, with the most common first. */
  said: string[];
  /** How many gave each of `CONFIDENCES`. */
  confidence: number[];
}

export const tryAt = ({ tries }: QuestionMark, moment: Moment): QuestionMark['tries'][number] | undefined =>
  tries.at(moment === 'first' ? 0 : -1);

/** Names what an answer shows: that it is right, a misconception, or neither. An id has no capitals. */
export const beliefOf = ({ right, misconception }: Pick<Verdict, 'right' | 'misconception'>): string =>
  right ? 'Right' : (misconception ?? 'Wrong');

/** Options are told apart by their place, and other answers by what they show, since numbers differ by variant. */
export function answersTo(asked: Asked, works: Work[], moment: Moment): AnswerGroup[] {
  const given = works.flatMap((work) => {
    const made = tryAt(work.marks[asked.id], moment);
    if (!made) return [];
    const question = questionIn(work, asked);
    const picked = isOfType(question, 'choice') ? answerTo(question, made.answer)?.picked : [];
    return { ...made.verdict, key: `${beliefOf(made.verdict)}/${[...new Set(picked)].sort().join()}` };
  });
  return groups(given, ({ key }) => key)
    .map(([, alike]) => ({
      right: alike[0].right,
      misconception: alike[0].misconception,
      count: alike.length,
      said: rollups(
        alike,
        ({ length }) => length,
        ({ said }) => said,
      )
        .sort((a, b) => b[1] - a[1])
        .map(([said]) => said),
      confidence: CONFIDENCES.map((level) => alike.filter(({ confidence }) => confidence === level).length),
    }))
    .sort((a, b) => b.count - a.count);
}

/** Of the questions that were answered or given up on, how many were right. */
export function shareRight(asked: Asked[], works: Work[], moment: Moment): Share {
  const marks = works
    .flatMap((work) => asked.map(({ id }) => work.marks[id]))
    .filter(({ closed, tries }) => closed || tries.length > 0);
  return { count: marks.filter((mark) => tryAt(mark, moment)?.verdict.right).length, of: marks.length };
}

interface ObjectiveSummary {
  id: string;
  text: string;
  predicted: Share;
  firstTry: Share;
  final: Share;
}

/** Explanations are left out, since any that is written counts as right. */
export function byObjective(lab: Lab, asked: Asked[], works: Work[]): ObjectiveSummary[] {
  return lab.objectives.flatMap(({ id, text }) => {
    const own = asked.filter(({ objective, type }) => objective === id && type !== 'explain');
    if (own.length === 0) return [];
    const later = own.filter(({ prediction }) => !prediction);
    return {
      id,
      text,
      predicted: shareRight(
        own.filter(({ prediction }) => prediction),
        works,
        'first',
      ),
      firstTry: shareRight(later, works, 'first'),
      final: shareRight(later, works, 'final'),
    };
  });
}

interface Belief {
  id: string;
  text: string;
  /** Students who showed it in any answer. */
  count: number;
  /** Those of them who were certain of such an answer. */
  certain: number;
  /** The numbers of the questions that drew it out. */
  questions: number[];
}

/** The misconceptions that the class showed, most common first. */
export function beliefsOf(lab: Lab, asked: Asked[], works: Work[]): Belief[] {
  const shown = works.flatMap((work) =>
    asked.flatMap(({ id, number }) =>
      work.marks[id].tries.flatMap(({ verdict: { misconception, confidence } }) =>
        misconception ? { misconception, confidence, number, work } : [],
      ),
    ),
  );
  const students = (some: typeof shown): number => new Set(some.map(({ work }) => work)).size;
  return groups(shown, ({ misconception }) => misconception)
    .map(([id, alike]) => ({
      id,
      text: lab.misconceptions[id],
      count: students(alike),
      certain: students(alike.filter(({ confidence }) => confidence === 'certain')),
      questions: [...new Set(alike.map(({ number }) => number))].sort((a, b) => a - b),
    }))
    .sort((a, b) => b.count - a.count);
}
