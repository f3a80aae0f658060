// Field lines of several charges, found on a grid. Points are in its cells.
import { evenlySpaced, traceContours } from '../numerics/contours.ts';
import { planarDistance, type Vec2 } from '../vector.ts';
import type { PlaneGrid, Planes } from './fieldGrid.ts';

type Size = Pick<PlaneGrid, 'columns' | 'rows'>;

export interface Axis {
  through: Vec2;
  direction: Vec2;
}

/** Positive to the left of the axis. */
export const offsetFrom = ({ through, direction }: Axis, [x, y]: Vec2): number =>
  direction[0] * (y - through[1]) - direction[1] * (x - through[0]);

/**
 * When all the charges move along one axis, the flux through a ring round it is constant along a field line. So the
 * lines are its contours, loops that have broken away among them. Points run along E.
 */
export function fluxLines(
  [across, up]: Planes,
  { columns, rows }: Size,
  axis: Axis,
  levels: number[],
): Vec2[][] {
  const [xs, ys] = [columns, rows].map((count) => evenlySpaced(0, count - 1, count));
  const values = new Float32Array(across.length);
  const [alongX, alongY] = axis.direction;
  for (let node = 0; node < values.length; node++) values[node] = across[node] * alongX + up[node] * alongY;

  // A contour runs on through a charge to the other side of the axis, where it is another line.
  return traceContours({ xs, ys, values }, levels)
    .flat()
    .flatMap((path) => {
      const onLeft = path.map((point) => offsetFrom(axis, point) > 0);
      const starts = onLeft.flatMap((side, index) => (side === onLeft[index - 1] ? [] : [index]));
      return starts.map((start, index) => {
        const piece = path.slice(start, starts[index + 1]);
        return onLeft[start] ? piece.toReversed() : piece;
      });
    });
}

interface Terminal {
  at: Vec2;
  sign: number;
  lines: number;
}

/** Cells: the length of a step, and how far from a charge the grid begins to be trusted. */
const STEP = 0.7;
const CORE = 2.5;

/** The direction of the field in the plane, interpolated bilinearly. Null off the grid, and where there is none. */
function directionAt(field: Planes, { columns, rows }: Size, [x, y]: Vec2): Vec2 | null {
  if (!(x >= 0 && y >= 0 && x < columns - 1 && y < rows - 1)) return null;
  const node = Math.floor(y) * columns + Math.floor(x);
  const [s, t] = [x % 1, y % 1];
  const read = (plane: Float32Array): number =>
    (1 - t) * ((1 - s) * plane[node] + s * plane[node + 1]) +
    t * ((1 - s) * plane[node + columns] + s * plane[node + columns + 1]);
  const [u, v] = [read(field[0]), read(field[1])];
  const size = Math.sqrt(u * u + v * v);
  return size > 0 ? [u / size, v / size] : null;
}

/** By the midpoint rule, which is of second order. `lands` says whether it ended on a charge. */
function follow(
  field: Planes,
  size: Size,
  start: Vec2,
  sign: number,
  ends: Terminal[],
): { points: Vec2[]; lands: boolean } {
  const points = [start];
  const moved = ([x, y]: Vec2, [u, v]: Vec2, step: number): Vec2 => [
    x + sign * step * u,
    y + sign * step * v,
  ];
  for (let at = start; points.length < 3 * (size.columns + size.rows); points.push(at)) {
    const first = directionAt(field, size, at);
    const second = first && directionAt(field, size, moved(at, first, STEP / 2));
    if (!first || !second || first[0] * second[0] + first[1] * second[1] < -0.5) break;
    const next = moved(at, second, STEP);
    const end = ends.find((terminal) => planarDistance(terminal.at, next) < CORE);
    if (end) return { points: [...points, end.at], lands: true };
    at = next;
  }
  return { points, lands: false };
}

/** Lines out of each positive charge, and those into each negative one that come from elsewhere. Points run along E. */
export function tracedLines(field: Planes, size: Size, terminals: Terminal[]): Vec2[][] {
  return terminals.flatMap(({ at, sign, lines }) => {
    const ends = terminals.filter((other) => other.sign !== sign);
    return Array.from({ length: lines }, (_, index) => (2 * Math.PI * (index + 0.5)) / lines).flatMap(
      (angle) => {
        const start: Vec2 = [at[0] + CORE * Math.cos(angle), at[1] + CORE * Math.sin(angle)];
        const { points, lands } = follow(field, size, start, sign, ends);
        if (points.length < 2 || (sign < 0 && lands)) return [];
        return [sign > 0 ? [at, ...points] : [...points.toReversed(), at]];
      },
    );
  });
}
