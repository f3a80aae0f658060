// Whether shapes overlap, and whether a polygon crosses itself. Touching is neither.
import type { Rect, Vec2 } from '../vector.ts';
import { combineSpans, spansOf, type Spans } from './crossings.ts';
import { boundsOf, outlines, type Shape } from './shape.ts';

/** Material thinner than this fraction of its coordinates is rounding error. */
const ROUNDING = 1e-12;
/** Ovals are searched as polygons, so an overlap shallower than 10⁻⁴ of a radius can be missed. */
const OVAL_SIDES = 256;

interface Edge {
  from: Vec2;
  to: Vec2;
  bottom: number;
  top: number;
}

const edgesOf = (loop: Vec2[]): Edge[] =>
  loop.map((from, index) => {
    const to = loop[(index + 1) % loop.length];
    return { from, to, bottom: Math.min(from[1], to[1]), top: Math.max(from[1], to[1]) };
  });

/** Twice the area of the triangle of an edge and a point: positive on the left, and 0 within rounding. */
function sideOf({ from, to }: Edge, point: Vec2): number {
  const first = (to[0] - from[0]) * (point[1] - from[1]);
  const second = (to[1] - from[1]) * (point[0] - from[0]);
  return Math.abs(first - second) > ROUNDING * Math.abs(first + second) ? first - second : 0;
}

/** The height at which two edges pass through each other, or null. */
function crossingHeight(a: Edge, b: Edge): number | null {
  const start = sideOf(b, a.from);
  const end = sideOf(b, a.to);
  if (start * end >= 0 || sideOf(a, b.from) * sideOf(a, b.to) >= 0) return null;
  return a.from[1] + ((a.to[1] - a.from[1]) * start) / (start - end);
}

/** The heights of up to `most` crossings among the edges, by a sweep from the bottom. */
function crossingHeights(edges: Edge[], most: number): number[] {
  const rising = edges.toSorted((a, b) => a.bottom - b.bottom);
  const heights: number[] = [];
  for (let i = 0; i < rising.length; i++) {
    for (let j = i + 1; j < rising.length && rising[j].bottom < rising[i].top; j++) {
      const height = crossingHeight(rising[i], rising[j]);
      if (height !== null && heights.push(height) === most) return heights;
    }
  }
  return heights;
}

/** True if two edges of the polygon pass through each other. */
export const crossesItself = (points: Vec2[]): boolean => crossingHeights(edgesOf(points), 1).length > 0;

const roundingIn = ({ min, max }: Rect): number => ROUNDING * Math.max(...[...min, ...max].map(Math.abs));

/** The rectangle that two have in common; null if they only touch or are apart. */
export function commonRect(a: Rect, b: Rect): Rect | null {
  if (a.min[0] >= b.max[0] || b.min[0] >= a.max[0] || a.min[1] >= b.max[1] || b.min[1] >= a.max[1])
    return null;
  return {
    min: [Math.max(a.min[0], b.min[0]), Math.max(a.min[1], b.min[1])],
    max: [Math.min(a.max[0], b.max[0]), Math.min(a.max[1], b.max[1])],
  };
}

/** One height inside each band of `region` in which no edge starts, ends or crosses another. */
function bandHeights(shapes: Shape[], region: Rect): number[] {
  const [bottom, top] = [region.min[1], region.max[1]];
  const edges = shapes
    .flatMap((shape) => outlines(shape, OVAL_SIDES).flatMap(edgesOf))
    .filter((edge) => edge.top >= bottom && edge.bottom <= top);
  const events = [...edges.map(({ from }) => from[1]), ...crossingHeights(edges, 4 * edges.length)];
  const limits = Float64Array.from([bottom, top, ...events.filter((y) => y > bottom && y < top)]).sort();
  const heights: number[] = [];
  for (let i = 1; i < limits.length; i++) {
    if (limits[i] > limits[i - 1]) heights.push((limits[i - 1] + limits[i]) / 2);
  }
  return heights;
}

function middlesOf(spans: Spans, leastLength: number): number[] {
  const middles: number[] = [];
  for (let i = 0; i < spans.length; i += 2) {
    if (spans[i + 1] - spans[i] > leastLength) middles.push((spans[i] + spans[i + 1]) / 2);
  }
  return middles;
}

const intersect = (a: Spans, b: Spans): Spans => combineSpans(a, b, (inA, inB) => inA && inB);

/** True if, at one of the heights, all the shapes share material that has both width and height. */
function shareMaterial(shapes: Shape[], heights: number[], rounding: number): boolean {
  const rows = shapes.map((shape) => spansOf(shape, 0, heights));
  const isTall = (x: number, y: number): boolean => {
    const column = shapes.map((shape) => spansOf(shape, 1, [x])[0]).reduce(intersect);
    return middlesOf(intersect(column, [y - 2 * rounding, y + 2 * rounding]), rounding).length > 0;
  };
  return heights.some((y, row) =>
    middlesOf(rows.map((spans) => spans[row]).reduce(intersect), rounding).some((x) => isTall(x, y)),
  );
}

function meetWithin(shapes: Shape[], region: Rect): boolean {
  const rounding = roundingIn(region);
  // One line across the middle settles most cases that do meet.
  return (
    shareMaterial(shapes, [(region.min[1] + region.max[1]) / 2], rounding) ||
    shareMaterial(shapes, bandHeights(shapes, region), rounding)
  );
}

/** True if the interiors of two shapes overlap. Sharing an edge or a corner, or lying in a hole, is not overlap. */
export function shapesOverlap(a: Shape, b: Shape): boolean {
  const region = commonRect(boundsOf(a), boundsOf(b));
  return region !== null && meetWithin([a, b], region);
}

/** False if a shape has no material: its points are in line, or its holes cover it. */
export const hasArea = (shape: Shape): boolean => meetWithin([shape], boundsOf(shape));
