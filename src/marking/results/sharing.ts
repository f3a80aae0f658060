// A step uses only a few of a lab's parameters, so many variants have it in common. It is posed once for them all.
import { groups } from 'd3-array';
import { isRecord } from '../../scene/paths.ts';
import type { Lab, WrittenStep } from '../lab.ts';
import { drawParameters } from '../pose.ts';
import { LabError } from '../scope.ts';

/** Fields in which only what is between {{ and }} is a formula. */
const PROSE = new Set(['text', 'prompt', 'hints', 'why', 'feedback', 'otherwise', 'model']);
/** Fields of a step or a question that are never formulas. */
const NAMES = new Set([
  'id',
  'title',
  'type',
  'objective',
  'misconception',
  'layers',
  'offer',
  'tools',
  'move',
  'edit',
]);

function formulasIn(data: unknown, prose = false): string[] {
  if (typeof data === 'string') return prose ? (data.match(/\{\{[^{}]*\}\}/g) ?? []) : [data];
  if (Array.isArray(data)) return data.flatMap((item) => formulasIn(item, prose));
  if (!isRecord(data)) return [];
  return Object.entries(data).flatMap(([field, value]) => {
    // These have keys of the author's choosing, or the bench's.
    if (['scene', 'define', 'solution', 'example', 'samples'].includes(field))
      return JSON.stringify(value ?? '').replace(/"[^"\\]*":|\\[nt]/g, ' ');
    return NAMES.has(field) ? [] : formulasIn(value, PROSE.has(field));
  });
}

const wordsIn = (data: unknown): string[] =>
  formulasIn(data)
    .join(' ')
    .match(/[A-Za-z]\w*/g) ?? [];

/** It may name too many, which only costs time. Those that shape the scene come first. */
function parametersOf(lab: Lab, step: WrittenStep): string[] {
  const words = new Set(wordsIn([{ scene: lab.scene }, { scene: step.scene }, step]));
  return [...words].filter((word) => Object.hasOwn(lab.parameters, word));
}

/**
 * For each step, the seeds in groups that give it the same numbers. Groups with the same scene are
 * neighbours, so that a solver's memory of its last few scenes serves them too.
 */
export function seedsAlike(lab: Lab, seeds: number[]): number[][][] {
  const drawn = seeds.map((seed) => {
    try {
      return { seed, values: drawParameters(lab, seed) };
    } catch (error) {
      if (error instanceof LabError) return { seed, values: null };
      throw error;
    }
  });
  return lab.steps.map((step) => {
    const names = parametersOf(lab, step);
    return groups(drawn, ({ values }) => JSON.stringify(values && names.map((name) => values[name])))
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([, alike]) => alike.map(({ seed }) => seed));
  });
}
