// Follows E by the midpoint rule in steps of about a cell, as accurate as the field itself. Every step is
// tested against the exact outlines, so a line stops on the thinnest foil and bends on an interface.
import type { Polyline } from '../numerics/polyline.ts';
import { clamp, planarDistance, type Vec2 } from '../vector.ts';
import { sampleMedium } from './field.ts';
import { cellAt } from './grid.ts';
import { SIDES, voltageOn } from './problem.ts';
import type { Solution } from './solve.ts';
import { firstHit, normalAt, type Hit } from './surfaces.ts';
import type { Wire } from './wires.ts';

/** +1 along E, −1 against it. */
export type Sense = 1 | -1;

interface Trace {
  points: Polyline;
  /** The conductor that it ends on; null if it ends where there is no field. */
  end: number | null;
}

/** In cells: how far from a surface a line resumes. */
export const CLEARANCE = 1e-4;
/** In cells: within this distance the grid cannot resolve a thin wire's field, and lines run straight. */
export const WIRE_REACH = 2;
/** In cells. */
const LONGEST_STEP = 3;
const CROSSING_STEP = 0.25;
const SHORTEST_STEP = 0.01;
/** Radians, in half a step. */
const LARGEST_TURN = 0.04;

export const cellSizeOf = ({ grid }: Solution): number => Math.min(grid.dx, grid.dy);

export const advanced = (from: Vec2, heading: Vec2, length: number): Vec2 => [
  from[0] + length * heading[0],
  from[1] + length * heading[1],
];

function headingAt(solution: Solution, point: Vec2, sense: Sense): Vec2 | null {
  const { E } = sampleMedium(solution, point[0], point[1]);
  const strength = Math.sqrt(E[0] * E[0] + E[1] * E[1]);
  return strength > 0 ? [(sense * E[0]) / strength, (sense * E[1]) / strength] : null;
}

interface Landing {
  point: Vec2;
  conductor: number | null;
  /** The interface that was met, if any. */
  hit: Hit | null;
}

/** Where a straight step ends: on a surface, on a held wall, or, along an insulating one, beside it. */
function land({ problem, surfaces }: Solution, from: Vec2, to: Vec2): Landing {
  const { min, max, walls } = problem.box;
  let fraction = 1;
  let conductor: number | null = null;
  for (let side = 0; side < 4; side++) {
    const axis = side >> 1;
    const wall = side & 1 ? max[axis] : min[axis];
    if ((side & 1 ? to[axis] <= wall : to[axis] >= wall) || walls[SIDES[side]] === 'insulating') continue;
    const reached = (wall - from[axis]) / (to[axis] - from[axis]);
    if (reached > fraction) continue;
    fraction = reached;
    conductor = problem.electrodes.length + side;
  }
  const point: Vec2 = [
    clamp(from[0] + fraction * (to[0] - from[0]), min[0], max[0]),
    clamp(from[1] + fraction * (to[1] - from[1]), min[1], max[1]),
  ];
  const hit = firstHit(surfaces, from, point);
  if (!hit || (conductor !== null && hit.rim.electrode === null && hit.fraction > 1 - CLEARANCE)) {
    return { point, conductor, hit: null };
  }
  return { point: hit.point, conductor: hit.rim.electrode, hit };
}

/** The point of a wire's surface that faces `from`. */
export function facingPoint({ surfaces }: Solution, { electrode, center }: Wire, from: Vec2): Vec2 {
  return firstHit(surfaces, from, center, (rim) => rim.electrode === electrode)?.point ?? center;
}

/** A wire in reach and in sight that the line is falling towards. */
function capturingWire(solution: Solution, point: Vec2, heading: Vec2, sense: Sense): Wire | undefined {
  const { wires, problem, surfaces } = solution;
  return wires.find(({ electrode, center }) => {
    const distance = planarDistance(point, center);
    if (distance > WIRE_REACH * cellSizeOf(solution)) return false;
    const approach = heading[0] * (center[0] - point[0]) + heading[1] * (center[1] - point[1]);
    const drop = sampleMedium(solution, ...point).V - voltageOn(problem.electrodes[electrode], ...center);
    const screened = firstHit(surfaces, point, center, (rim) => (rim.electrode ?? electrode) !== electrode);
    return approach >= distance / 2 && sense * drop > 0 && !screened;
  });
}

/** The heading half way along a step, or half way to the surface that cuts it short. */
function midwayHeading(
  solution: Solution,
  from: Vec2,
  heading: Vec2,
  length: number,
  sense: Sense,
): Vec2 | null {
  const { point } = land(solution, from, advanced(from, heading, length));
  return headingAt(solution, [(from[0] + point[0]) / 2, (from[1] + point[1]) / 2], sense);
}

/** A point just through an interface. */
function beyond(solution: Solution, hit: Hit, heading: Vec2): Vec2 {
  const normal = normalAt(hit, hit.point);
  const side = Math.sign(normal[0] * heading[0] + normal[1] * heading[1]);
  const [x, y] = advanced(hit.point, normal, side * CLEARANCE * cellSizeOf(solution));
  const { min, max } = solution.problem.box;
  return [clamp(x, min[0], max[0]), clamp(y, min[1], max[1])];
}

/** The line from a point outside the metal, to wherever it ends. */
export function traceFrom(solution: Solution, start: Vec2, sense: Sense): Trace {
  const { grid, surfaces, wires } = solution;
  const cell = Math.max(grid.dx, grid.dy);
  const points = [start];
  let point = start;
  let length = cell / 2;
  let heading = headingAt(solution, point, sense);
  for (let steps = 20 * (grid.columns + grid.rows); heading && steps > 0; steps--) {
    const wire = wires.length > 0 ? capturingWire(solution, point, heading, sense) : undefined;
    if (wire) return { points: [...points, facingPoint(solution, wire, point)], end: wire.electrode };
    const midway = midwayHeading(solution, point, heading, length, sense);
    const turn = midway ? planarDistance(midway, heading) : 2;
    if (turn > 2 * LARGEST_TURN && length > SHORTEST_STEP * cell) {
      length /= 2;
      continue;
    }
    if (!midway || turn > 1) break;
    const landing = land(solution, point, advanced(point, midway, length));
    // An interface is crossed in short steps, so that the drawn angles are those of the field at it.
    if (landing.hit && landing.conductor === null && length > CROSSING_STEP * cell) {
      length = Math.max(0.9 * landing.hit.fraction * length, CROSSING_STEP * cell);
      continue;
    }
    points.push(landing.point);
    if (landing.conductor !== null) return { points, end: landing.conductor };
    point = landing.hit ? beyond(solution, landing.hit, midway) : landing.point;
    const next = headingAt(solution, point, sense);
    if (next && !landing.hit && planarDistance(next, midway) > Math.SQRT2) break;
    heading = next;
    const longest = wires.length > 0 || surfaces.isCut[cellAt(grid, point[0], point[1])] ? 1 : LONGEST_STEP;
    length = clamp(length * Math.min(2, LARGEST_TURN / turn), SHORTEST_STEP * cell, longest * cell);
  }
  return { points, end: null };
}
