// Turns a loop of pixel steps into the shape that was drawn: an oval, or straight and smooth sides
// that meet in true corners.
import { resample, simplify } from '../numerics/polyline.ts';
import type { Shape } from '../shapes/shape.ts';
import { planarDistance, type Vec2 } from '../vector.ts';
import { BLUNTED, findCorners, shortfallAt, stretchOf } from './corners.ts';
import { fitOval } from './ovalFit.ts';
import { smoothCurve } from './smoothing.ts';
import { distanceAcross, lineThrough, meetingOf, projectOnto, turnBetween } from './straightLine.ts';

/** Pixels: a side is straight if no point is farther from its line, and it bows by less than the second. */
const STRAIGHT = 0.85;
const BOW = 0.3;

/** The side between two corners, stopping a little short of each. */
function fitSide(stretch: Vec2[]): Vec2[] {
  const trim = Math.min(BLUNTED, Math.floor((stretch.length - 2) / 3));
  const points = stretch.slice(trim, stretch.length - trim);
  const line = lineThrough(points);
  const misses = points.map((point) => distanceAcross(line, point));
  const middle = misses.slice(misses.length >> 2, misses.length - (misses.length >> 2));
  const bow = middle.reduce((sum, miss) => sum + miss, 0) / middle.length;
  const straight = misses.every((miss) => Math.abs(miss) < STRAIGHT) && Math.abs(bow) < BOW;
  if (!straight && points.length >= 8) return smoothCurve(points, false);
  return [projectOnto(line, points[0]), projectOnto(line, points[points.length - 1])];
}

/** Where two sides meet if they are carried on; or both their ends, if that is not near the traced corner. */
function joint(before: Vec2[], after: Vec2[], traced: Vec2): Vec2[] {
  const [arriving, leaving] = [lineThrough(before.slice(-2)), lineThrough(after.slice(0, 2))];
  const apex = meetingOf(arriving, leaving);
  const turn = turnBetween(arriving.direction, leaving.direction);
  const isAhead = (from: Vec2, to: Vec2, [dx, dy]: Vec2): boolean =>
    (to[0] - from[0]) * dx + (to[1] - from[1]) * dy > 0;
  const inOrder =
    isAhead(before[before.length - 2], apex, arriving.direction) &&
    isAhead(apex, after[1], leaving.direction);
  const allowed = 1 + Math.min(20, shortfallAt(turn)) + 1 / Math.max(0.2, Math.abs(turn));
  if (inOrder && planarDistance(apex, traced) < allowed) return [apex];
  return Math.abs(turn) < 2 ? [traced] : [projectOnto(arriving, traced), projectOnto(leaving, traced)];
}

/** Keeps to the pixels, with as many points as are allowed. */
export function followOutline(loop: Vec2[], mostPoints: number): Shape {
  let points = simplify([...loop, loop[0]], 0.1);
  for (let tolerance = 0.2; points.length > mostPoints; tolerance *= 1.5)
    points = simplify(points, tolerance);
  return { kind: 'polygon', points: points.slice(1) };
}

/** The loop is in pixels, and runs anticlockwise. */
export function fitOutline(loop: Vec2[], mostPoints: number): Shape {
  const even = resample([...loop, loop[0]], 1).slice(1);
  const corners = findCorners(even);
  const oval = corners.length <= 2 && fitOval(even);
  if (oval) return oval;
  const sides = corners.map((from, k) =>
    fitSide(stretchOf(even, from, corners[k + 1] ?? corners[0] + even.length)),
  );
  const points =
    corners.length === 0
      ? smoothCurve(even, true).slice(1)
      : sides.flatMap((side, k) => [
          ...joint(sides[(k || sides.length) - 1], side, even[corners[k]]),
          ...side.slice(1, -1),
        ]);
  return points.length >= 3 && points.length <= mostPoints
    ? { kind: 'polygon', points }
    : followOutline(loop, mostPoints);
}
