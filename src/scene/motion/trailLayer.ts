// Paths, and the field lines to compare them with. Test charges on the charges bench are drawn by these too.
import type { Source } from '../../physics/charges/coulomb.ts';
import { fieldLineThrough } from '../../physics/charges/fieldLines.ts';
import { CROWD } from '../../physics/motion/swarm.ts';
import type { Trail } from '../../physics/motion/trail.ts';
import type { Vec2, Vec3 } from '../../physics/vector.ts';
import { regionOf } from '../charges/readings.ts';
import type { PictureBuilder } from '../picture/builder.ts';
import { drawFlowLine } from '../picture/flowLayer.ts';
import { drawPath } from '../picture/shapeLayer.ts';
import type { Pen } from '../picture/types.ts';

/** Of all the trails together. Beyond it, each loses its oldest part. */
const MOST_POINTS = 120_000;
const MOST_OF_ONE = 6000;
const joined = new Float64Array(3 * (MOST_OF_ONE + 2));

/** A pen in the colour of a charge's sign. */
export function bySign(pen: Omit<Pen, 'ink'>): (q: number) => Pen {
  const pens = (['negative', 'neutral', 'positive'] as const).map((ink) => ({ ...pen, ink }));
  return (q) => pens[Math.sign(q) + 1];
}

/** On a landscape a line has to follow the ground, and end at its edge. */
function drawTrack(builder: PictureBuilder, pen: Pen, points: Float64Array, count = points.length): void {
  if (!builder.map?.heights) return builder.track(pen, points, count);
  drawPath(
    builder,
    pen,
    Array.from({ length: count / 3 }, (_, i): Vec2 => [points[3 * i], points[3 * i + 1]]),
  );
}

/** Draws the part of a trail between two times, at which the particle is at `from` and `to`. `among` is the number of trails. */
export function drawTrail(
  builder: PictureBuilder,
  pen: Pen,
  trail: Trail,
  [from, to]: { time: number; position: Vec3 }[],
  among: number,
): void {
  const last = trail.countBefore(to.time);
  const first = trail.countBefore(from.time);
  const kept = Math.max(first, last - Math.min(MOST_OF_ONE, Math.floor(MOST_POINTS / among)));
  let count = 0;
  if (kept === first && from.time > 0) for (const value of from.position) joined[count++] = value;
  for (let at = 3 * kept; at < 3 * last; at++) joined[count++] = trail.points[at];
  for (const value of to.position) joined[count++] = value;
  drawTrack(builder, pen, joined, count);
}

const START_LINE: Pen = { ink: 'instrument', width: 2.2 };
const START_LINES: Pen = { ink: 'line', width: 1, opacity: 0.35 };

const START: Pen = { ink: 'line', width: 1 };

/** The field line through each of some points. */
export function drawStartLines(builder: PictureBuilder, sources: Source[], starts: Vec3[]): void {
  const few = starts.length <= CROWD;
  const accuracy = few ? { tolerance: 1e-6, bend: 0.07 } : { tolerance: 1e-3, bend: 0.2 };
  const region = regionOf(builder.region);
  for (const start of starts) {
    if (!few) builder.dot(START, builder.place(start), 3);
    const line = fieldLineThrough(sources, start, region, accuracy);
    if (!line) continue;
    const ends = { startsOnObject: line.from !== null, endsOnObject: line.to !== null };
    if (few) drawFlowLine(builder, START_LINE, { points: line.points, ...ends });
    else drawTrack(builder, START_LINES, Float64Array.from(line.points));
  }
}
