// A carrier lodged in a sharp corner is a barrier: its neighbours push it into the corner, never round it,
// so one side can be left with too many. In a hop, the next carrier takes its place and the rest close up.
// The continuous equilibrium suggests where to try; only a fall in energy decides.
import { planarDistance } from '../../vector.ts';
import { pointOn } from '../element.ts';
import type { Surface } from '../equilibrium.ts';
import { indexAt, valueAt, wrapped, type Outline } from '../geometry/outline.ts';
import { sumOf } from '../system.ts';
import { chainsOf, putOnWall, type Arrangement, type Swarm } from './swarm.ts';

/** In carriers: a smaller imbalance between two corners cannot be improved. */
const LEAST_IMBALANCE = 0.6;
/** The fraction of a chain that may pass a corner in one frame. */
const STRIDE = 0.003;
/** A gap of this many times the mean is bare. */
const BARE = 3;

/** The fraction of a wall's charge, of the carriers' sign, that lies before a distance along it. */
function shareBefore({ elements, outline }: Surface, sign: number): (arc: number) => number {
  const arcs = [0];
  const charges = [0];
  elements.forEach((element, i) => {
    arcs.push(arcs[i] + planarDistance(pointOn(element, -1), pointOn(element, 1)));
    charges.push(charges[i] + Math.max(0, sign * sumOf(element.nodes, ({ strength }) => strength)));
  });
  const scale = arcs[elements.length] / outline.length;
  return (arc) => valueAt(charges, indexAt(arcs, arc * scale)) / charges[elements.length];
}

/** The places in a chain that are at a vertex, or just past a bare hollow, which is as hard to cross. */
function barriersOf(outline: Outline, along: number[]): number[] {
  const count = along.length;
  const gaps = along.map((u, k) =>
    wrapped(outline.arcAt(u) - outline.arcAt(along[(k || count) - 1]), outline.length),
  );
  const isBare = (k: number): boolean =>
    gaps[k] > (BARE * outline.length) / count &&
    gaps[k] > Math.max(gaps[(k || count) - 1], gaps[(k + 1) % count]);
  return along.flatMap((u, k) => (Number.isInteger(u) || isBare(k) ? [k] : []));
}

/** How many places each carrier of a chain moves back: whole numbers at the corners, and evenly between. */
function spreadShifts(count: number, corners: number[], shifts: number[]): Float64Array {
  const spread = new Float64Array(count);
  corners.forEach((from, c) => {
    const to = corners[c + 1] ?? corners[0] + count;
    const change = shifts[(c + 1) % corners.length] - shifts[c];
    for (let k = from; k < to; k++) spread[k % count] = shifts[c] + (change * (k - from)) / (to - from);
  });
  return spread;
}

/** The parameter of the place at a fractional index in a chain. */
function placeInChain(outline: Outline, along: number[], index: number): number {
  const k = Math.floor(index);
  const [from, to] = [k, k + 1].map((i) => along[wrapped(i, along.length)]);
  const apart = wrapped(outline.arcAt(to) - outline.arcAt(from), outline.length);
  return outline.slide(from, (index - k) * apart, [0, 0]);
}

/**
 * Ways to move the chain at its corners, given how far each is ahead of its share: first in proportion,
 * by up to `most` places, then by one place at some of them.
 */
function shiftPatterns(leads: number[], most: number): number[][] {
  const [low, high] = [Math.min(...leads), Math.max(...leads)];
  if (!(high - low > LEAST_IMBALANCE)) return [];
  const part = Math.min(1, (2 * most) / (high - low));
  const patterns = [
    leads.map((lead) => Math.round(part * (lead - low))),
    ...[0.5, 0.8, 0.2].map((level) => leads.map((lead) => (lead > low + level * (high - low) ? 1 : 0))),
  ].map((shifts) => {
    // Moving every corner alike only renumbers the carriers.
    const common = Math.round(sumOf(shifts, Number) / shifts.length);
    return shifts.map((shift) => shift - common);
  });
  return [...new Map(patterns.map((pattern) => [pattern.join(), pattern])).values()];
}

/** Arrangements worth trying, the most promising first. */
export function* cornerHops(swarm: Swarm, from: Arrangement, surfaces: Surface[]): Generator<Arrangement> {
  for (const [wall, chain] of chainsOf(swarm, from).entries()) {
    const outline = swarm.outlines[wall];
    const surface = surfaces.find((candidate) => candidate.outline === outline);
    if (outline.radii || !surface) continue;
    const along = chain.map((carrier) => from.along[carrier]);
    const corners = barriersOf(outline, along);
    const share = shareBefore(surface, Math.sign(swarm.strength));
    const leads = corners.map((k) => chain.length * share(outline.arcAt(along[k])) - k);
    for (const pattern of shiftPatterns(leads, Math.ceil(STRIDE * chain.length))) {
      const landing = corners.map((k, c) => k + pattern[c] + chain.length);
      if (landing.some((k, c) => k >= (landing[c + 1] ?? landing[0] + chain.length))) continue;
      const to = { positions: from.positions.slice(), walls: from.walls.slice(), along: from.along.slice() };
      spreadShifts(chain.length, landing, pattern).forEach((shift, k) =>
        putOnWall(to, swarm, chain[k], wall, placeInChain(outline, along, k - shift)),
      );
      yield to;
    }
  }
}
