// A made-up class, from a lab's own right answers and foreseen mistakes.
import { range } from 'd3-array';
import { pathLength, resample, type Polyline } from '../../physics/numerics/polyline.ts';
import { planarDistance, rectSpan, type Vec2 } from '../../physics/vector.ts';
import type { Progress } from '../../scene/benchModel.ts';
import { isRecord } from '../../scene/paths.ts';
import { roundNumber, roundTo } from '../../scene/units/format.ts';
import { newAttempt, REFLECTIONS, type Attempt } from '../attempt.ts';
import { contextFor } from '../context.ts';
import { variantFor, VARIANTS, type Assignment } from '../preset/assignment.ts';
import { poseAssignment } from '../preset/pose.ts';
import { CONFIDENCES } from '../questions/choice.ts';
import { isOfType, rulesOf, type AnswerOf, type Question } from '../questions/index.ts';
import type { PosedSketch } from '../questions/sketch.ts';
import type { Context } from '../questions/type.ts';
import { streamFor } from '../random.ts';
import { phasesOf } from '../variant.ts';
import { seedsAlike } from './sharing.ts';

/** Uniform from 0 to 1. */
type Chance = () => number;

const BEGUN = Date.parse('2025-01-06T09:00:00Z');

const pick = <T>(items: readonly T[], chance: Chance): T => items[Math.floor(chance() * items.length)];
/** From −1 to 1, and mostly near 0. */
const scatter = (chance: Chance): number => chance() - chance();

/** As a hand draws it: a slow drift that is least at the marked point, a slight tremor, and ends that stop a little short. */
function byHand(
  curve: Polyline,
  { tolerance, through }: PosedSketch,
  sloppiness: number,
  chance: Chance,
): Polyline {
  const points = resample(curve, Math.max(tolerance / 6, pathLength(curve) / 500));
  const waves = [0, 1].map(() =>
    [0.5, 1.1, 2.3, 9].map((cycles) => ({
      cycles: cycles * (0.7 + 0.6 * chance()),
      size: (sloppiness * tolerance * scatter(chance)) / (1 + cycles ** 1.6),
      phase: 2 * Math.PI * chance(),
    })),
  );
  const grain = roundNumber(tolerance / 200);
  const freedom = (index: number): number =>
    0.15 + Math.tanh(planarDistance(points[index], through) / (3 * tolerance));
  const shaken = (axis: number, index: number): number =>
    roundTo(
      waves[axis].reduce(
        (total, { cycles, size, phase }) =>
          total + freedom(index) * size * Math.sin((2 * Math.PI * cycles * index) / points.length + phase),
        points[index][axis],
      ),
      grain,
    );
  const [start, end] = [chance(), chance()].map((part) => Math.floor(0.04 * part * points.length));
  return range(start, points.length - end).map((index) => [shaken(0, index), shaken(1, index)]);
}

/** The numbers of one scene, moved some of the way to those of another. */
function partWay(from: unknown, to: unknown, fraction: number): unknown {
  if (typeof from === 'number' && typeof to === 'number')
    return from === to ? to : Number((from + fraction * (to - from)).toPrecision(4));
  if (Array.isArray(from) && Array.isArray(to))
    return to.map((item, index) => partWay(from[index], item, fraction));
  if (!isRecord(from) || !isRecord(to)) return to;
  return Object.fromEntries(
    Object.entries(to).map(([key, item]) => [key, partWay(from[key], item, fraction)]),
  );
}

/** `answer` as a person would give it. A careless one is wrong in a way that nobody foresaw. */
function humanised(
  question: Question,
  answer: unknown,
  careless: boolean,
  context: Context,
  chance: Chance,
): unknown {
  const error = careless ? (chance() < 0.5 ? -1 : 1) * (1.5 + 2 * chance()) : 0.8 * scatter(chance);
  if (isOfType(question, 'sketch')) {
    const { strokes } = answer as AnswerOf<'sketch'>;
    return {
      strokes: strokes.map((stroke) => byHand(stroke, question.posed, careless ? 4 : 1.1, chance)),
    };
  }
  if (isOfType(question, 'arrow')) {
    const [x, y] = (answer as AnswerOf<'arrow'>).vector;
    const turn = (error * question.posed.angle * Math.PI) / 180;
    const stretch = 1 + (question.posed.lengthTolerance ?? 0.45) * 0.8 * scatter(chance);
    const [cos, sin] = [stretch * Math.cos(turn), stretch * Math.sin(turn)];
    return { vector: [x * cos - y * sin, x * sin + y * cos] };
  }
  if (isOfType(question, 'point')) {
    const reach = (careless ? 0.15 : 0.012) * rectSpan(context.view);
    return {
      point: (answer as AnswerOf<'point'>).point.map((part) => part + reach * scatter(chance)) as Vec2,
    };
  }
  if (isOfType(question, 'number') && careless) {
    const { key, unit } = question.posed;
    return { text: `${(key * pick([-1, 0.5, 2, 10], chance)).toPrecision(3)} ${unit}`.trim() };
  }
  if (isOfType(question, 'goal'))
    return {
      scene: partWay(context.setup.scene, question.posed.solution, 1 - (careless ? 0.8 : 0.03) * chance()),
    };
  if (isOfType(question, 'choice')) return { ...(answer as object), confidence: pick(CONFIDENCES, chance) };
  return answer;
}

function explanation(
  { posed: { model, words } }: Question<'explain'>,
  beliefs: string[],
  knows: boolean,
  chance: Chance,
): unknown {
  const sentences = model
    .replace(/\\text|[$*\\{}]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .split(/(?<=\.) /);
  let text = knows
    ? sentences.slice(0, 1 + Math.floor(chance() * sentences.length)).join(' ')
    : `${pick(beliefs, chance) ?? 'I could not see why'}`.replace(/\.?$/, '.');
  while (text.split(' ').length < words + 2) text += ' That is what I made of the picture.';
  return { text: `(Simulated) ${text}` };
}

/** Tries until one is meant to be right. A mistake that is listed earlier is made more often, and none twice. */
function answersOf(question: Question, context: Context, skill: number, chance: Chance): unknown[] {
  const rules = rulesOf(question);
  const traps = rules.traps(question.posed, context);
  const answers: unknown[] = [];
  while (answers.length < Math.min(question.tries, 3)) {
    const knows = chance() < skill + (question.prediction ? -0.2 : 0.05);
    const foreseen = !knows && (chance() < 0.8 || question.type === 'choice');
    const [trap] = foreseen ? traps.splice(Math.floor(chance() ** 1.6 * traps.length), 1) : [];
    const meant = trap ? trap.answer : rules.ideal(question.posed, context);
    answers.push(humanised(question, meant, !knows && !trap, context, chance));
    if (!knows) continue;
    // An arrangement that is nearly the solution may not be near enough.
    return question.type === 'goal' ? [...answers, meant] : answers;
  }
  return answers;
}

/** The same assignment and count always give the same class. */
export function simulateClass(assignment: Assignment, count: number, onProgress?: Progress): Attempt[] {
  const { lab, preset } = assignment;
  const students = range(1, count + 1).map((number) => {
    const below = streamFor(number, `simulated/${lab.id}`);
    const chance = (): number => below(2 ** 30) / 2 ** 30;
    const student = { name: `Simulated student ${number}`, id: `simulated-${number}` };
    const seed = preset ? (variantFor(preset, student) ?? 1 + below(VARIANTS)) : below(2 ** 32);
    const begun = newAttempt(lab.id, seed, new Date(BEGUN + 61_000 * number).toISOString());
    const attempt: Attempt = { ...begun, preset: preset?.id, student, step: null };
    return {
      attempt,
      chance,
      skill: 0.25 + 0.65 * chance(),
      steps: chance() < 0.06 ? 0.7 * lab.steps.length : Infinity,
    };
  });

  seedsAlike(lab, [...new Set(students.map(({ attempt }) => attempt.seed))]).forEach((alike, index) => {
    for (const seeds of alike) {
      const [step] = poseAssignment({ preset, lab: { ...lab, steps: [lab.steps[index]] } }, seeds[0]).steps;
      const phases = phasesOf(step);
      const beliefs = phases
        .flatMap(({ setup, questions }) =>
          questions.flatMap((question) =>
            rulesOf(question).traps(question.posed, contextFor(setup, step.variables, 0, question.id)),
          ),
        )
        .flatMap(({ misconception }) => (misconception ? lab.misconceptions[misconception] : []));
      for (const { attempt, chance, skill, steps } of students) {
        if (!seeds.includes(attempt.seed) || index > steps) continue;
        attempt.visited.push(step.id);
        const at = new Date(Date.parse(attempt.startedAt) + 150_000 * (index + 1)).toISOString();
        for (const { setup, questions } of phases) {
          for (const question of questions) {
            const knows = chance() < skill;
            const answers = isOfType(question, 'explain')
              ? [explanation(question, beliefs, knows, chance)]
              : answersOf(question, contextFor(setup, step.variables, 0, question.id), skill, chance);
            attempt.responses[question.id] = answers.map((answer) => ({ at, answer }));
            if (question.type === 'explain')
              attempt.reflections[question.id] = REFLECTIONS[Number(!knows) + Math.round(0.7 * chance())];
          }
        }
      }
    }
    onProgress?.((index + 1) / lab.steps.length);
  });
  return students.map(({ attempt }) => attempt);
}
