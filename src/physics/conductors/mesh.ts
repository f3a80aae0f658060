// Cuts the walls into elements by halving whichever are most too long for what is near them.
import { planarDistance, type Vec2 } from '../vector.ts';
import { elementThrough, type Element } from './element.ts';
import { curvesOf, type Corner, type Curve } from './geometry/curve.ts';
import { nearestOf, type Outline } from './geometry/outline.ts';
import type { Wall } from './layout.ts';
import type { LineSource } from './system.ts';

interface Fineness {
  /** For the whole scene; a third of the unknowns. */
  elements: number;
  /** Radians along one element. */
  turn: number;
  /** An element's length over its distance from a line charge, and the change along it in ln(gap). */
  closeness: number;
  /** The length of the elements at a sharp corner, as a fraction of the sides there. */
  corner: number;
}

export const FINE: Fineness = { elements: 420, turn: 0.17, closeness: 0.25, corner: 0.035 };
export const DRAFT: Fineness = { elements: 110, turn: 0.42, closeness: 0.7, corner: 0.27 };

/** However many walls there are, each may have this many elements. */
const LEAST_PER_WALL = 6;
/** An element's length over the distance of its middle from a corner. */
const GRADING = 0.7;
/** The largest ratio of the lengths of neighbours. */
const BALANCE = 3;
/** Radians. A corner that turns by less is only weakly singular. */
const STRONG_TURN = 0.6;

/** What decides the size of one wall's elements. */
interface Surroundings {
  curve: Curve;
  perimeter: number;
  corners: Corner[];
  lines: LineSource[];
  neighbours: Outline[];
  fineness: Fineness;
}

interface Span {
  from: number;
  to: number;
  length: number;
  /** Its length over the length that it should have. */
  excess: number;
}

function lengthNearCorner({ position, turn, size }: Corner, middle: Vec2, { corner }: Fineness): number {
  const least = size * (turn > STRONG_TURN ? corner : Math.min(0.55, 4 * corner));
  return Math.max(least, GRADING * planarDistance(position, middle));
}

/** Across a narrow gap σ goes as 1/gap, and the parabola's own error must be small beside the gap. */
function excessAtGap(
  { neighbours, fineness }: Surroundings,
  samples: Vec2[],
  length: number,
  turn: number,
): number {
  if (neighbours.length === 0) return 0;
  const gaps = samples.map(([x, y]) => nearestOf(neighbours, x, y).distance + 1e-9 * length);
  const least = Math.min(...gaps);
  const misfit = (length * turn ** 3) / 512;
  const variation = Math.log(Math.max(...gaps) / least);
  return Math.max(variation, ((200 * misfit) / least) ** 0.25) / fineness.closeness;
}

function spanOf(around: Surroundings, from: number, to: number): Span {
  const { curve, fineness } = around;
  const samples = [curve.at(from), curve.at((from + to) / 2), curve.at(to)];
  const middle = samples[1];
  const length = planarDistance(samples[0], middle) + planarDistance(middle, samples[2]);
  const turn = curve.turning(to) - curve.turning(from);
  let wanted = (around.perimeter * fineness.turn) / 2.5;
  for (const corner of around.corners) wanted = Math.min(wanted, lengthNearCorner(corner, middle, fineness));
  for (const { x, y } of around.lines) {
    wanted = Math.min(wanted, fineness.closeness * planarDistance([x, y], middle));
  }
  // Capped, so that one very close neighbour cannot starve the rest of a wall.
  const crowding = Math.min(8, Math.max(length / wanted, excessAtGap(around, samples, length, turn)));
  const divisible = length > 1e-11 * (around.perimeter + Math.hypot(...middle));
  return { from, to, length, excess: divisible ? Math.max(turn / fineness.turn, crowding) : 0 };
}

function firstSpans(around: Surroundings): Span[] {
  const { corners, period } = around.curve;
  const quarters = corners.length < 3 ? [0.25, 0.5, 0.75].map((part) => part * period) : [];
  const clear = quarters.filter((cut) => corners.every(({ u }) => Math.abs(u - cut) > period / 16));
  const cuts = [...new Set([0, ...corners.map(({ u }) => u), ...clear, period])].sort((a, b) => a - b);
  return cuts.slice(1).map((to, i) => spanOf(around, cuts[i], to));
}

function urgencies(spans: Span[]): number[] {
  return spans.map(({ length, excess }, i) => {
    const beside = Math.min(spans[(i + 1) % spans.length].length, spans[(i || spans.length) - 1].length);
    return excess && Math.max(excess, Math.min(2, length / (BALANCE * beside)));
  });
}

function refined(surroundings: Surroundings[], budget: number): Span[][] {
  let walls = surroundings.map(firstSpans);
  for (;;) {
    const urgency = walls.map(urgencies);
    const ranked = urgency.flat().sort((a, b) => b - a);
    const room = Math.max(0, budget - ranked.length);
    // Spans that tie are split together or not at all, so that a symmetric scene keeps a symmetric mesh.
    const threshold = Math.max(1, ranked[0] / 1.5, ranked[room] ?? 0) * (1 + 1e-6);
    if (!(ranked[0] > threshold)) return walls;
    walls = walls.map((spans, w) =>
      spans.flatMap((span, i) => {
        if (urgency[w][i] <= threshold) return [span];
        const middle = (span.from + span.to) / 2;
        return [spanOf(surroundings[w], span.from, middle), spanOf(surroundings[w], middle, span.to)];
      }),
    );
  }
}

/**
 * At a convex corner the middle node moves to the quarter point. Distance from the corner then goes as t²,
 * which lets the element carry a density as singular as r^(−1/2).
 */
function elementOf(curve: Curve, { from, to }: Span): Element {
  const isConvex = (at: number): boolean => curve.corners.some(({ u, turn }) => turn > 0 && u === at);
  const corners: [boolean, boolean] = [isConvex(from), isConvex(to % curve.period)];
  const [start, end] = [curve.at(from), curve.at(to)];
  if (corners[0] === corners[1] || curve.turning(to) - curve.turning(from) > 0.05) {
    return elementThrough(start, curve.at((from + to) / 2), end, corners);
  }
  const part = corners[0] ? 0.25 : 0.75;
  const quarter: Vec2 = [start[0] + part * (end[0] - start[0]), start[1] + part * (end[1] - start[1])];
  return elementThrough(start, quarter, end, corners);
}

/** The elements of each wall, in order along it. `lines` holds the line charges of each space. */
export function meshWalls(walls: Wall[], lines: LineSource[][], fineness: Fineness): Element[][] {
  const budget = Math.max(fineness.elements, LEAST_PER_WALL * walls.length);
  const curves = curvesOf(
    walls.map(({ outline }) => outline),
    0.7 * budget,
  );
  const surroundings = walls.map((wall, i) => ({
    curve: curves[i],
    perimeter: wall.outline.length,
    corners: curves.flatMap(({ corners }, j) => (walls[j].space === wall.space ? corners : [])),
    lines: lines[wall.space],
    neighbours: walls
      .filter((other) => other !== wall && other.space === wall.space)
      .map(({ outline }) => outline),
    fineness,
  }));
  return refined(surroundings, budget).map((spans, i) => spans.map((span) => elementOf(curves[i], span)));
}
