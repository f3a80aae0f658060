// Follows one field line through a space until it meets a wall or a line charge, or leaves for infinity.
import type { Polyline } from '../numerics/polyline.ts';
import { traceStreamline, type StreamlineAccuracy } from '../numerics/streamline.ts';
import { boundingRect, planarDistance, rectCenter, type Rect, type Vec2 } from '../vector.ts';
import { footOn, normalOn, pointOn, type Element, type Foot } from './element.ts';
import type { Equilibrium, Space } from './equilibrium.ts';
import { fieldIn } from './field.ts';
import { sumOf } from './system.ts';

/** Null at infinity, or at a point where the field vanishes. */
export type LineEnd = { conductor: number } | { lineCharge: number } | null;

export interface HalfLine {
  points: Polyline;
  end: LineEnd;
  escaped: boolean;
}

export interface Tracer {
  space: Space;
  /** A circle round the view and every source. */
  center: Vec2;
  radius: number;
  /** For each line charge, the radius within which its own field is all that matters. */
  cores: number[];
  conductorOf(element: Element): number;
  /** `sense` is 1 to go along E, and −1 to go against it. */
  follow(start: Vec2, sense: number): HalfLine;
}

const DRAFT: StreamlineAccuracy = { tolerance: 3e-3, bend: 0.15 };
const FINE: StreamlineAccuracy = { tolerance: 1e-5, bend: 0.06 };

/** In radii of an element: the first and last step of a line, which are straight. */
export const LANDING = 0.06;

export const strengthsIn = ({ elements, lines }: Space): number[] =>
  [...lines, ...elements.flatMap(({ nodes }) => nodes)].map(({ strength }) => strength);

/** In radii of the circle. The lines of a nearly neutral scene come back from far away. */
function escapeDistance(space: Space): number {
  const strengths = strengthsIn(space);
  const charged = Math.abs(sumOf(strengths, (strength) => strength)) > 0.5 * sumOf(strengths, Math.abs);
  return charged || space.uniformField.some((part) => part !== 0) ? 3 : 100;
}

function coresIn(space: Space, radius: number): number[] {
  return space.lines.map((line) => {
    const others = space.lines.map((other) =>
      other === line
        ? radius
        : Math.hypot(other.x - line.x, other.y - line.y) *
          Math.min(1, Math.abs(line.strength / other.strength)),
    );
    const wall = footOn(space.elements, line.x, line.y)?.distance ?? Infinity;
    return 0.02 * Math.min(...others, wall, Math.abs(line.strength) / Math.hypot(...space.uniformField));
  });
}

/** Where the line lands if it is about to: straight down the normal. */
function landing({ element, t, distance }: Foot, state: Float64Array): Vec2 | null {
  if (distance > LANDING * element.radius) return null;
  const [point, normal] = [pointOn(element, t), normalOn(element, t)];
  const descent = -state[3] * normal[0] - state[4] * normal[1];
  if (descent > 0 && distance < 1e-3 * element.radius) return point;
  const height = (state[0] - point[0]) * normal[0] + (state[1] - point[1]) * normal[1];
  return descent > 0.995 && height > 0.995 * distance ? point : null;
}

function follow(
  tracer: Tracer,
  start: Vec2,
  sense: number,
  far: number,
  accuracy: StreamlineAccuracy,
): HalfLine {
  const { space, center, radius, cores } = tracer;
  const line: HalfLine = { points: [], end: null, escaped: false };
  const last: Vec2[] = [];
  const finish = (end: LineEnd, point: Vec2): number => {
    line.end = end;
    last.push(point);
    return 0;
  };
  const field = new Float64Array(2);
  const direction = (x: number, y: number, _z: number, out: Float64Array, at: number): void => {
    fieldIn(space, x, y, field);
    const scale = sense / (Math.sqrt(field[0] * field[0] + field[1] * field[1]) || 1);
    out[at] = scale * field[0];
    out[at + 1] = scale * field[1];
    out[at + 2] = 0;
  };
  const reach = (state: Float64Array): number => {
    const fromCenter = planarDistance([state[0], state[1]], center);
    line.escaped = fromCenter > far * radius;
    if (line.escaped) return 0;
    const foot = footOn(space.elements, state[0], state[1]);
    const landed = foot && landing(foot, state);
    if (landed) return finish({ conductor: tracer.conductorOf(foot.element) }, landed);
    let clear = Math.min(foot?.distance ?? Infinity, fromCenter + radius);
    for (let i = 0; i < space.lines.length; i++) {
      const { x, y, strength, index } = space.lines[i];
      const distance = Math.sqrt((state[0] - x) ** 2 + (state[1] - y) ** 2);
      if (sense * strength < 0 && distance < cores[i]) return finish({ lineCharge: index }, [x, y]);
      clear = Math.min(clear, distance);
    }
    return 0.85 * clear;
  };
  const { points } = traceStreamline({ direction, reach }, [...start, 0], accuracy);
  for (let i = 0; i < points.length; i += 3) line.points.push([points[i], points[i + 1]]);
  line.points.push(...last);
  return line;
}

export function tracerFor({ surfaces }: Equilibrium, space: Space, view: Rect, draft: boolean): Tracer {
  const { min, max } = boundingRect([
    view.min,
    view.max,
    ...surfaces.flatMap(({ outline }) => [outline.bounds.min, outline.bounds.max]),
    ...space.lines.map(({ x, y }) => [x, y]),
  ]);
  const radius = planarDistance(min, max) / 2;
  const far = escapeDistance(space);
  const tracer: Tracer = {
    space,
    center: rectCenter({ min, max }),
    radius,
    cores: coresIn(space, radius),
    conductorOf: (element) => surfaces.find(({ elements }) => elements.includes(element))?.conductor ?? 0,
    follow: (start, sense) => follow(tracer, start, sense, far, draft ? DRAFT : FINE),
  };
  return tracer;
}
