// Tells true corners from tight curves and from pixel steps. Seen over twice the distance a curve turns
// about twice as much, and a corner no more; and a corner's two sides meet on the outline.
import { planarDistance, type Vec2 } from '../vector.ts';
import { lineThrough, meetingOf, offsetOf, turnBetween, type StraightLine } from './straightLine.ts';

/** Pixels to each side, and the least turn in radians that pixel steps cannot fake over that reach. */
const SCALES = [
  { reach: 4, turn: 1 },
  { reach: 7, turn: 0.55 },
  { reach: 13, turn: 0.28 },
  { reach: 26, turn: 0.15 },
];
/** The most that a corner's turn grows when the reach is doubled. */
const GROWTH = 1.33;
/** Pixels at a corner are rounded off, and say nothing about its sides. */
export const BLUNTED = 2;

/** The points of a loop from one index to another, both included; either may be past an end. */
export const stretchOf = (loop: Vec2[], from: number, to: number): Vec2[] =>
  Array.from({ length: to - from + 1 }, (_, k) => loop[(from + k + loop.length) % loop.length]);

function turnAt(loop: Vec2[], i: number, reach: number): number {
  const before = loop[(i - reach + loop.length) % loop.length];
  return turnBetween(offsetOf(before, loop[i]), offsetOf(loop[i], loop[(i + reach) % loop.length]));
}

/** Pixels: how far short of the meeting of its sides a corner's outline can stop. */
export const shortfallAt = (turn: number): number => 0.3 + 0.9 / Math.max(0.03, Math.cos(turn / 2));

function isCorner(loop: Vec2[], i: number, reach: number): boolean {
  const sides = (length: number): [StraightLine, StraightLine] => [
    lineThrough(stretchOf(loop, i - length, i - BLUNTED)),
    lineThrough(stretchOf(loop, i + BLUNTED, i + length)),
  ];
  const turn = turnAt(loop, i, reach);
  if (turnAt(loop, i, 2 * reach) / turn > GROWTH) return false;
  const [before, after] = sides(Math.round(1.5 * reach));
  const between = Math.abs(turnBetween(before.direction, after.direction));
  if (between > 2.8) return true;
  const apex = meetingOf(before, after);
  return stretchOf(loop, i - reach, i + reach).some(
    (point) => planarDistance(point, apex) < shortfallAt(between),
  );
}

/** The indices of the corners, in order, of a loop whose points are a pixel apart. */
export function findCorners(loop: Vec2[]): number[] {
  const count = loop.length;
  const corners: number[] = [];
  for (const { reach, turn } of SCALES.filter((scale) => 6 * scale.reach <= count)) {
    const turns = loop.map((_, i) => Math.abs(turnAt(loop, i, reach)));
    const isPeak = (i: number): boolean => {
      for (let k = 1 - reach; k < reach; k++) if (turns[(i + k + count) % count] > turns[i]) return false;
      return true;
    };
    const isClear = (i: number): boolean =>
      corners.every((other) => Math.min(Math.abs(other - i), count - Math.abs(other - i)) > reach);
    for (let i = 0; i < count; i++) {
      if (turns[i] > turn && isPeak(i) && isClear(i) && isCorner(loop, i, reach)) corners.push(i);
    }
  }
  return corners.sort((a, b) => a - b);
}
