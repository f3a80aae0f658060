// An outline as the boundary elements see it: smooth between its true corners.
import { planarDistance, type Vec2 } from '../../vector.ts';
import { arcTable, indexAt, intervalOf, valueAt, type Outline } from './outline.ts';

export interface Corner {
  u: number;
  position: Vec2;
  /** Radians, positive where the metal is convex. */
  turn: number;
  /** The shorter of the distances along the curve to the corners on either side. */
  size: number;
}

export interface Curve {
  period: number;
  corners: Corner[];
  at(u: number): Vec2;
  /** Radians turned either way since u = 0, leaving out the corners. */
  turning(u: number): number;
}

/** A vertex is gentle if it turns by less than this, in radians, … */
const GENTLE_TURN = 0.25;
/** … and rounding it moves the outline by less than this fraction of its length. */
const GENTLE_CUT = 1e-3;

interface Vertex {
  turn: number;
  /** The change in the unit tangent. */
  kink: Vec2;
  before: number;
  after: number;
  sharp: boolean;
}

function verticesOf(points: Vec2[]): Vertex[] {
  const perimeter = arcTable(points)[points.length];
  return points.map((point, i) => {
    const previous = points[(i + points.length - 1) % points.length];
    const next = points[(i + 1) % points.length];
    const before = planarDistance(previous, point);
    const after = planarDistance(point, next);
    const inX = (point[0] - previous[0]) / before;
    const inY = (point[1] - previous[1]) / before;
    const outX = (next[0] - point[0]) / after;
    const outY = (next[1] - point[1]) / after;
    const turn = Math.atan2(inX * outY - inY * outX, inX * outX + inY * outY);
    const cut = (Math.abs(turn) * Math.min(before, after)) / 8;
    const sharp = Math.abs(turn) > GENTLE_TURN || cut > GENTLE_CUT * perimeter;
    return { turn, kink: [outX - inX, outY - inY], before, after, sharp };
  });
}

const cornerCount = (vertices: Vertex[]): number => vertices.filter(({ sharp }) => sharp).length;

/** Drops about a third of the vertices, those that span the least area, and never two in a row. */
function thinned(points: Vec2[], vertices: Vertex[]): Vec2[] {
  const areas = Float64Array.from(vertices, ({ turn, before, after }) => Math.abs(turn) * before * after);
  const limit = areas.toSorted()[Math.floor(points.length / 3)];
  let dropped = true;
  const kept = points.filter((_, i) => !(dropped = !dropped && areas[i] <= limit));
  return kept.length < points.length ? kept : points.toSpliced(1, 1);
}

/** Half the length of the parabola that stands in for a gentle vertex. */
const roundingOf = ({ sharp, before, after }: Vertex): number => (sharp ? 0 : Math.min(before, after) / 2);

/** Moves a gentle vertex outwards by as much as restores the area that rounding takes. */
function keepingArea(point: Vec2, vertex: Vertex): Vec2 {
  const shift = roundingOf(vertex) ** 2 / (3 * (vertex.before + vertex.after));
  return [point[0] - shift * vertex.kink[0], point[1] - shift * vertex.kink[1]];
}

function cornersOf(points: Vec2[], vertices: Vertex[], arcs: Float64Array): Corner[] {
  const period = arcs[points.length];
  const sharp = vertices.flatMap((vertex, i) => (vertex.sharp ? [i] : []));
  const gap = (from: number, to: number): number => arcs[to] - arcs[from] + (to > from ? 0 : period);
  return sharp.map((i, k) => ({
    u: arcs[i],
    position: points[i],
    turn: vertices[i].turn,
    size: Math.min(gap(sharp.at(k - 1) ?? i, i), gap(i, sharp[(k + 1) % sharp.length]), period / 4),
  }));
}

/** u is the distance along the polygon. */
function roundedPolygon(points: Vec2[], vertices: Vertex[]): Curve {
  const count = points.length;
  const arcs = arcTable(points);
  const moved = points.map((point, i) => keepingArea(point, vertices[i]));
  const halfTurn = (i: number): number => (vertices[i].sharp ? 0 : Math.abs(vertices[i].turn) / 2);
  const turned = new Float64Array(count + 1);
  for (let i = 0; i < count; i++) turned[i + 1] = turned[i] + halfTurn(i) + halfTurn((i + 1) % count);
  const at = (u: number): Vec2 => {
    const i = intervalOf(arcs, u);
    const j = (i + 1) % count;
    const fraction = (u - arcs[i]) / (arcs[i + 1] - arcs[i]);
    const vertex = vertices[fraction < 0.5 ? i : j];
    const within = roundingOf(vertex) - Math.min(u - arcs[i], arcs[i + 1] - u);
    const bulge = vertex.sharp || within <= 0 ? 0 : (within * within) / (4 * roundingOf(vertex));
    const along = (axis: number): number =>
      moved[i][axis] + fraction * (moved[j][axis] - moved[i][axis]) + bulge * vertex.kink[axis];
    return [along(0), along(1)];
  };
  const turning = (u: number): number => {
    const index = indexAt(arcs, u);
    const i = Math.min(Math.floor(index), count - 1);
    const j = (i + 1) % count;
    const past = (vertex: number, distance: number): number =>
      halfTurn(vertex) * Math.min(1, distance / (roundingOf(vertices[vertex]) || 1));
    return index - i < 0.5
      ? turned[i] + past(i, u - arcs[i])
      : valueAt(turned, i + 1) - past(j, arcs[i + 1] - u);
  };
  return { period: arcs[count], corners: cornersOf(points, vertices, arcs), at, turning };
}

function ovalCurve(outline: Outline, [a, b]: Vec2): Curve {
  const turning = (u: number): number => {
    const [cos, sin] = [Math.cos(u), Math.sin(u)];
    return u + Math.atan2((a - b) * sin * cos, b * cos * cos + a * sin * sin);
  };
  return { period: outline.period, corners: [], at: (u) => outline.at(u), turning };
}

/** A polygon with at most this many corners is never simplified. */
const FEW_CORNERS = 6;

/** If there are more than `mostCorners` in all, the most jagged polygons lose their finest detail. */
export function curvesOf(outlines: Outline[], mostCorners: number): Curve[] {
  const points = outlines.map((outline) => (outline.radii ? [] : outline.points));
  const vertices = points.map(verticesOf);
  const counts = vertices.map(cornerCount);
  while (counts.reduce((sum, count) => sum + count, 0) > mostCorners && Math.max(...counts) > FEW_CORNERS) {
    const i = counts.indexOf(Math.max(...counts));
    points[i] = thinned(points[i], vertices[i]);
    vertices[i] = verticesOf(points[i]);
    counts[i] = cornerCount(vertices[i]);
  }
  return outlines.map((outline, i) =>
    outline.radii ? ovalCurve(outline, outline.radii) : roundedPolygon(points[i], vertices[i]),
  );
}
