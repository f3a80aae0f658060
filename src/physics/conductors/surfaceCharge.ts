// The surface charge density along the walls, and where the field is strongest.
import { EPSILON_0 } from '../constants.ts';
import { planarDistance, type Vec2 } from '../vector.ts';
import { footOn, pointOn, speedOn, strengthUpTo, surfaceFieldOn, type Element } from './element.ts';
import type { Equilibrium, Surface } from './equilibrium.ts';
import { arcTable, nearestOf } from './geometry/outline.ts';

export type OutlineCharge = {
  conductor: number;
  /** True for the wall of a cavity. */
  inner: boolean;
  /** C/m on the whole outline. */
  charge: number;
  /** m, all the way round. */
  length: number;
  /** With the metal on their left. The first is not repeated. */
  points: Vec2[];
  /** m along the outline, at each point. */
  arc: number[];
  /** C/m², at each point. */
  sigma: number[];
};

export interface StrongestField {
  /** V/m */
  field: number;
  position: Vec2;
  /** At a sharp corner the field has no limit, and `field` is its mean over a small patch. */
  unbounded: boolean;
}

/** The patch reaches this fraction of the outline's length to each side of a corner. */
const CORNER_PATCH = 1e-3;
const SAMPLES = [-0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75];

/** The part of an element within `reach` of its start (end = −1) or its finish (end = 1). */
function patchAt(element: Element, end: number, reach: number): { strength: number; length: number } {
  const whole = planarDistance(pointOn(element, -1), pointOn(element, 1));
  const part = Math.min(1, reach / whole);
  const quarterPoint = speedOn(element, end) < 1e-3 * whole;
  const t = end * (1 - 2 * (quarterPoint ? Math.sqrt(part) : part));
  return { strength: end * (strengthUpTo(element, end) - strengthUpTo(element, t)), length: part * whole };
}

function fieldAtJoint(before: Element, after: Element, patch: number): number {
  if (!after.corners[0]) return (surfaceFieldOn(before, 1) + surfaceFieldOn(after, -1)) / 2;
  const [first, second] = [patchAt(before, 1, patch), patchAt(after, -1, patch)];
  return (2 * Math.PI * (first.strength + second.strength)) / (first.length + second.length);
}

const inCornerPatch = (element: Element, point: Vec2, patch: number): boolean =>
  element.corners.some(
    (corner, end) => corner && planarDistance(point, pointOn(element, 2 * end - 1)) < patch,
  );

/** The signed normal field along a surface. */
function samplesOf({ elements, outline }: Surface): StrongestField[] {
  const patch = CORNER_PATCH * outline.length;
  return elements.flatMap((element, i) => [
    {
      position: pointOn(element, -1),
      field: fieldAtJoint(elements[(i || elements.length) - 1], element, patch),
      unbounded: element.corners[0],
    },
    ...SAMPLES.map((t) => ({
      position: pointOn(element, t),
      field: surfaceFieldOn(element, t),
      unbounded: false,
    })).filter(({ position }) => !inCornerPatch(element, position, patch)),
  ]);
}

export function outlineCharges({ surfaces }: Equilibrium): OutlineCharge[] {
  return surfaces.map((surface) => {
    const { conductor, charge, outline } = surface;
    const samples = samplesOf(surface);
    const points = samples.map(({ position }) => position);
    const arcs = arcTable(points);
    return {
      conductor,
      inner: outline.area < 0,
      charge,
      length: outline.length,
      points,
      arc: points.map((_, i) => (arcs[i] * outline.length) / arcs[points.length]),
      sigma: samples.map(({ field }) => EPSILON_0 * field + 0),
    };
  });
}

export function strongestField({ surfaces }: Equilibrium, conductor: number): StrongestField {
  const samples = surfaces.filter((surface) => surface.conductor === conductor).flatMap(samplesOf);
  // Of places that tie by symmetry the first is kept, so that a marker does not flicker between them.
  const { field, position, unbounded } = samples.reduce((best, sample) =>
    Math.abs(sample.field) > Math.abs(best.field) * (1 + 1e-6) ? sample : best,
  );
  return { field: Math.abs(field), position, unbounded: unbounded && field !== 0 };
}

/** The closest point of any surface, and σ there in C/m². Null if there are no conductors. */
export function nearestSurface(
  { surfaces }: Equilibrium,
  point: Vec2,
): { conductor: number; position: Vec2; sigma: number } | null {
  const { index, u } = nearestOf(
    surfaces.map(({ outline }) => outline),
    ...point,
  );
  if (index < 0) return null;
  const { conductor, outline, elements } = surfaces[index];
  const position = outline.at(u);
  const foot = footOn(elements, ...position);
  if (!foot) return null;
  const { element, t } = foot;
  const patch = CORNER_PATCH * outline.length;
  const after = (elements.indexOf(element) + (t < 0 ? 0 : 1)) % elements.length;
  const atJoint = Math.abs(t) > 0.99 || inCornerPatch(element, position, patch);
  const field = atJoint
    ? fieldAtJoint(elements[(after || elements.length) - 1], elements[after], patch)
    : surfaceFieldOn(element, t);
  return { conductor, position, sigma: EPSILON_0 * field + 0 };
}
