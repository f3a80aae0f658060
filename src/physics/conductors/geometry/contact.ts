import type { Vec2 } from '../../vector.ts';
import { distanceToRect, type Outline } from './outline.ts';

/** A gap narrower than this fraction of the shorter outline is no gap. */
const CONTACT = 1e-9;
const MOST_STRIDES = 1000;

function reaches(from: Outline, to: Outline, tolerance: number): boolean {
  const spacing = from.radii ? (4 * from.length) / from.points.length : 0;
  const gapAt = ([x, y]: Vec2): number =>
    distanceToRect(to.bounds, x, y) > spacing + tolerance ? Infinity : to.nearest(x, y).distance;
  const gaps = from.points.map(gapAt);
  const closest = gaps.indexOf(Math.min(...gaps));
  if (gaps[closest] <= tolerance) return true;
  if (gaps[closest] > spacing) return false;
  // An oval can touch between its points: close in on the least gap by ternary search.
  let low = (from.period * (closest - 1)) / gaps.length;
  let high = (from.period * (closest + 1)) / gaps.length;
  const sideOf = (u: number): number => (to.encloses(...from.at(u)) ? -1 : 1);
  const side = sideOf(low);
  const signedGap = (u: number): number => side * sideOf(u) * gapAt(from.at(u));
  for (let round = 0; round < 30; round++) {
    const third = (high - low) / 3;
    if (signedGap(low + third) < signedGap(high - third)) high -= third;
    else low += third;
  }
  return signedGap(low) <= tolerance;
}

function boundsApart(a: Outline, b: Outline, gap: number): boolean {
  return [0, 1].some(
    (axis) =>
      Math.max(a.bounds.min[axis] - b.bounds.max[axis], b.bounds.min[axis] - a.bounds.max[axis]) > gap,
  );
}

/** A quick proof that two outlines neither touch nor cross: a walk round one in strides too short to reach the other. */
export function plainlyApart(a: Outline, b: Outline): boolean {
  const [walked, other] = a.length < b.length ? [a, b] : [b, a];
  if (boundsApart(a, b, CONTACT * walked.length)) return true;
  for (let stride = 0, u = 0, left = walked.length; stride < MOST_STRIDES; stride++) {
    const length = 0.8 * other.nearest(...walked.at(u)).distance;
    if (length < 1e-5 * walked.length) return false;
    if (length >= left) return true;
    u = walked.slide(u, length, [0, 0]);
    left -= length;
  }
  return false;
}

/** True if two outlines, which do not plainly cross, touch. */
export function outlinesTouch(a: Outline, b: Outline): boolean {
  const tolerance = CONTACT * Math.min(a.length, b.length);
  return !boundsApart(a, b, tolerance) && (reaches(a, b, tolerance) || reaches(b, a, tolerance));
}
