import type { Vec2 } from '../../vector.ts';
import { distanceToRect, type Outline } from './outline.ts';

/** A gap narrower than this fraction of the shorter outline is no gap. */
const CONTACT = 1e-9;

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

/** True if two outlines, which do not plainly cross, touch. */
export function outlinesTouch(a: Outline, b: Outline): boolean {
  const tolerance = CONTACT * Math.min(a.length, b.length);
  const apart = (axis: number): boolean =>
    Math.max(a.bounds.min[axis] - b.bounds.max[axis], b.bounds.min[axis] - a.bounds.max[axis]) > tolerance;
  return !apart(0) && !apart(1) && (reaches(a, b, tolerance) || reaches(b, a, tolerance));
}
