// Recognises a traced loop that is a circle or an ellipse to within its pixels.
import { inOvalFrame, radiiOf, type Oval } from '../shapes/shape.ts';
import type { Vec2 } from '../vector.ts';

/** Pixels: the largest miss of any point, and of the mean over `RUN` points in a row. */
const POINT_MISS = 1;
const RUN_MISS = 0.42;
const RUN = 15;
/** Pixels: semi-axes closer than this are a circle's. */
const ROUND = 0.15;

/** The ellipse with the same area, centroid and ratio of second moments. */
function equivalentEllipse(loop: Vec2[]): Oval & { kind: 'ellipse' } {
  const sums = { area: 0, x: 0, y: 0, xx: 0, xy: 0, yy: 0 };
  loop.forEach(([x, y], i) => {
    const [u, v] = loop[(i + 1) % loop.length];
    const area = (x * v - u * y) / 2;
    sums.area += area;
    sums.x += (area * (x + u)) / 3;
    sums.y += (area * (y + v)) / 3;
    sums.xx += (area * (x * x + x * u + u * u)) / 6;
    sums.yy += (area * (y * y + y * v + v * v)) / 6;
    sums.xy += (area * (2 * x * y + x * v + u * y + 2 * u * v)) / 12;
  });
  const center: Vec2 = [sums.x / sums.area, sums.y / sums.area];
  const xx = sums.xx / sums.area - center[0] ** 2;
  const yy = sums.yy / sums.area - center[1] ** 2;
  const xy = sums.xy / sums.area - center[0] * center[1];
  const split = Math.hypot(xx - yy, 2 * xy);
  const stretch = ((xx + yy + split) / (xx + yy - split)) ** 0.25;
  const radius = Math.sqrt(sums.area / Math.PI);
  return {
    kind: 'ellipse',
    center,
    radii: [radius * stretch, radius / stretch],
    angle: Math.atan2(2 * xy, xx - yy) / 2,
  };
}

/** The distance outside the oval, to first order. */
function missOf(oval: Oval, point: Vec2): number {
  const [a, b] = radiiOf(oval);
  const [u, v] = inOvalFrame(oval, point);
  const size = Math.hypot(u, v);
  return ((size - 1) * size) / Math.hypot(u / a, v / b);
}

export function fitOval(loop: Vec2[]): Oval | null {
  const ellipse = equivalentEllipse(loop);
  const misses = loop.map((point) => missOf(ellipse, point));
  const meanMiss = (from: number): number => {
    let sum = 0;
    for (let k = 0; k < RUN; k++) sum += misses[(from + k) % misses.length];
    return sum / RUN;
  };
  const [a, b] = ellipse.radii;
  // Any stroke a pixel or two wide is within a pixel of some ellipse.
  const runMiss = Math.min(RUN_MISS, b / 10);
  if (!misses.every((miss, i) => Math.abs(miss) < POINT_MISS && Math.abs(meanMiss(i)) < runMiss)) return null;
  return a - b < ROUND ? { kind: 'circle', center: ellipse.center, radius: Math.sqrt(a * b) } : ellipse;
}
