// Takes the pixel steps out of a curve by fitting a parabola round each point, as long a one as still fits.
import { clamp, planarDistance, type Vec2 } from '../vector.ts';
import { offsetOf, turnBetween } from './straightLine.ts';

/** Points to each side. */
const REACHES = [5, 7, 10, 14, 20, 28, 40, 56, 80, 112, 160];
/** Pixels: a parabola fits while the points stray from it by less than this. */
const STRAY = 0.75;
/** Samples of the smooth curve for each pixel. */
const SAMPLING = 4;
/** The most that one side of the polygon may turn, in radians, and sag, in pixels. */
const SIDE_TURN = 0.14;
const SIDE_SAG = 0.15;
/** A long curve may sag by this fraction of its length instead, so that a large picture needs no more points. */
const RELATIVE_SAG = 1e-4;

/** x and y as c₀ + c₁ t + c₂ t², where t counts points from the centre. */
type Parabola = [number[], number[]];

interface Path {
  points: Vec2[];
  closed: boolean;
}

const pointAt = ({ points }: Path, i: number): Vec2 =>
  points[((i % points.length) + points.length) % points.length];

/** Near an end of an open path, the window keeps its length by reaching further the other way. */
function windowAt({ points, closed }: Path, center: number, reach: number): [number, number] {
  const last = points.length - 1;
  const middle = closed ? center : clamp(center, Math.min(reach, last / 2), Math.max(last - reach, last / 2));
  return closed
    ? [middle - reach, middle + reach]
    : [Math.max(-0.5, middle - reach - 0.5), Math.min(last + 0.5, middle + reach + 0.5)];
}

/** Weighted so that the fit changes smoothly as the window slides. */
function fitParabola(path: Path, center: number, reach: number): Parabola {
  const [from, to] = windowAt(path, center, reach);
  const m = [0, 0, 0, 0, 0];
  const sums = [
    [0, 0, 0],
    [0, 0, 0],
  ];
  for (let i = Math.ceil(from); i <= to; i++) {
    const point = pointAt(path, i);
    let term = 1 - ((2 * i - from - to) / (to - from)) ** 2;
    for (let power = 0; power < 5; power++, term *= i - center) {
      m[power] += term;
      if (power > 2) continue;
      sums[0][power] += term * point[0];
      sums[1][power] += term * point[1];
    }
  }
  const cofactors = [
    [m[2] * m[4] - m[3] * m[3], m[2] * m[3] - m[1] * m[4], m[1] * m[3] - m[2] * m[2]],
    [m[2] * m[3] - m[1] * m[4], m[0] * m[4] - m[2] * m[2], m[1] * m[2] - m[0] * m[3]],
    [m[1] * m[3] - m[2] * m[2], m[1] * m[2] - m[0] * m[3], m[0] * m[2] - m[1] * m[1]],
  ];
  const dot = (a: number[], b: number[]): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  const solve = (values: number[]): number[] =>
    cofactors.map((row) => dot(row, values) / dot(cofactors[0], m));
  return [solve(sums[0]), solve(sums[1])];
}

function fits(path: Path, center: number, reach: number): boolean {
  const [x, y] = fitParabola(path, center, reach);
  const [from, to] = windowAt(path, center, reach);
  for (let i = Math.ceil(from); i <= to; i++) {
    const t = i - center;
    const point = pointAt(path, i);
    const dx = x[1] + 2 * t * x[2];
    const dy = y[1] + 2 * t * y[2];
    const across =
      (point[0] - x[0] - t * (x[1] + t * x[2])) * dy - (point[1] - y[0] - t * (y[1] + t * y[2])) * dx;
    if (across * across > STRAY * STRAY * (dx * dx + dy * dy)) return false;
  }
  return true;
}

/** The reach at each point, changing gradually so that the smooth curve has no kinks. */
function reachesAlong(path: Path): number[] {
  const count = path.points.length;
  const allowed = REACHES.filter((reach) => 4 * reach <= count * (path.closed ? 1 : 3));
  // The longest is tried first, because one pixel step can defeat a short parabola where a long one fits.
  const reaches = path.points.map((_, i) => allowed.findLast((reach) => fits(path, i, reach)) ?? REACHES[0]);
  const inRange = (i: number): number => (path.closed ? (i + 2 * count) % count : clamp(i, 0, count - 1));
  return reaches.map((reach, i) => {
    let logs = 0;
    for (let k = -8; k <= 8; k++) logs += Math.log(reaches[inRange(i + k)] / reach);
    return reach * Math.exp(logs / 17);
  });
}

/** Spreads the shortness of the last step over all of them: a very short side would make a peak of field. */
function sharingRemainder(indices: number[]): number[] {
  const steps = indices.length - 1;
  if (steps < 2) return indices;
  const full = Math.max(indices[steps] - indices[steps - 1], indices[steps - 1] - indices[steps - 2]);
  const ends = indices.with(steps, indices[steps - 1] + full);
  const total = steps - 1 + (indices[steps] - indices[steps - 1]) / full;
  const shared = indices.map((_, k) => {
    const at = (k * total) / steps;
    const step = Math.min(Math.floor(at), steps - 1);
    return Math.round(ends[step] + (at - step) * (ends[step + 1] - ends[step]));
  });
  return [...new Set(shared)];
}

/** Keeps as few points of a dense smooth curve as leave every vertex gentle. */
function thinOut(dense: Vec2[]): Vec2[] {
  const sag = Math.max(SIDE_SAG, (RELATIVE_SAG * dense.length) / SAMPLING);
  const kept = [0];
  let heading = offsetOf(dense[0], dense[1]);
  for (let i = 1; i < dense.length - 1; i++) {
    const ahead = offsetOf(dense[i], dense[i + 1]);
    const from = dense[kept[kept.length - 1]];
    const chord = offsetOf(from, dense[i + 1]);
    const turn = Math.abs(turnBetween(heading, chord)) + Math.abs(turnBetween(chord, ahead));
    if (turn < SIDE_TURN && (turn * planarDistance(from, dense[i + 1])) / 8 < sag) continue;
    kept.push(i);
    heading = ahead;
  }
  return sharingRemainder([...kept, dense.length - 1]).map((i) => dense[i]);
}

/** The points must be about a pixel apart, and at least three. A closed result ends on its first point. */
export function smoothCurve(points: Vec2[], closed: boolean): Vec2[] {
  const path = { points, closed };
  const reaches = reachesAlong(path);
  const last = closed ? points.length : points.length - 1;
  const dense = Array.from({ length: SAMPLING * last + 1 }, (_, k): Vec2 => {
    const i = Math.floor(k / SAMPLING);
    const [here, next] = [reaches[i % points.length], reaches[(i + 1) % points.length]];
    const [x, y] = fitParabola(path, k / SAMPLING, here + (next - here) * (k / SAMPLING - i));
    return [x[0], y[0]];
  });
  return thinOut(dense);
}
