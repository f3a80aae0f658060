// Compares a sketch with a curve. Both are resampled by arc length first, so neither the direction of
// drawing, nor its speed, nor the number of strokes makes any difference.
import {
  clipToRect,
  nearestOnPaths,
  pathLength,
  resample,
  simplify,
  splineThrough,
  type Polyline,
} from '../physics/numerics/polyline.ts';
import { planarDistance, type Rect, type Vec2 } from '../physics/vector.ts';

export interface CurveMatch {
  /** The fractions of the curve that the sketch comes near, and of the sketch that is near the curve. */
  covered: number;
  onCurve: number;
  /** The fraction of the sketch, with its tremor removed, that runs along the curve rather than across it. */
  along: number;
  /** The sketch's length, with its tremor removed, over the curve's. */
  lengthRatio: number;
  /** The mean of the distances each way, in multiples of the tolerance. */
  meanGap: number;
  /** Where the sketch strays most, and the part of the curve that it misses by most. */
  stray: Gap;
  missed: Gap;
}

export interface Gap {
  onSketch: Vec2;
  onCurve: Vec2;
  /** In multiples of the tolerance. */
  size: number;
}

/** Bounds the work on a sketch that is absurdly long. */
const MOST_SAMPLES = 1500;

const totalLength = (paths: Polyline[]): number => paths.reduce((sum, path) => sum + pathLength(path), 0);
const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
const shareNear = (gaps: Gap[]): number => mean(gaps.map(({ size }) => (size <= 1 ? 1 : 0)));
const widest = (gaps: Gap[]): Gap => gaps.reduce((worst, gap) => (gap.size > worst.size ? gap : worst));

function sample(paths: Polyline[], tolerance: number): Polyline[] {
  const spacing = Math.max(tolerance / 3, totalLength(paths) / MOST_SAMPLES);
  return paths.map((path) => resample(path, spacing));
}

/** A step runs along the curve if its shadow on the curve moves most of the way that it does: within 45°. */
function shareAlong(strokes: Polyline[], curve: Polyline, tolerance: number): number {
  const steps = sample(strokes, tolerance).flatMap((stroke) => {
    const shadows = stroke.map((point) => nearestOnPaths(point, [curve]).point);
    return stroke
      .slice(1)
      .map((point, i) =>
        planarDistance(shadows[i], shadows[i + 1]) >= 0.7 * planarDistance(stroke[i], point) ? 1 : 0,
      );
  });
  return steps.length > 0 ? mean(steps) : 0;
}

/** The piece of the curve inside the view that passes through `anchor`: all that a student is asked to draw. */
export function visiblePiece(curve: Polyline, anchor: Vec2, view: Rect): Polyline | undefined {
  const pieces = clipToRect(curve, view);
  const last = pieces.length - 1;
  // A loop that starts inside the view has been cut there, as well as at the edges.
  if (last > 0 && planarDistance(pieces[0][0], pieces[last][pieces[last].length - 1]) === 0) {
    pieces.splice(0, 1, [...pieces[last], ...pieces[0].slice(1)]);
    pieces.pop();
  }
  const gaps = pieces.map((piece) => nearestOnPaths(anchor, [piece]).distance);
  return pieces[gaps.indexOf(Math.min(...gaps))];
}

/** Leaves out dots and slips of the finger, which count neither for a sketch nor against it. */
export const withoutSpecks = (strokes: Polyline[], tolerance: number): Polyline[] =>
  strokes.filter((stroke) => pathLength(stroke) > tolerance / 4);

/** With fewer points than these a corner is taken to be meant, and with more the stroke is its own curve. */
export const TAPS = { least: 5, most: 16 };

/** The curve that a student has in mind who builds a stroke from a few taps. Ends that nearly meet are joined. */
export function roundedOff(stroke: Polyline, tolerance: number): Polyline {
  if (stroke.length < TAPS.least || stroke.length > TAPS.most) return stroke;
  const closes = planarDistance(stroke[0], stroke[stroke.length - 1]) < tolerance;
  return splineThrough(closes ? stroke.with(-1, stroke[0]) : stroke, 8);
}

/** Only what is inside `view` counts. Null if none of the sketch, or none of the curve, is. */
export function matchCurve(
  strokes: Polyline[],
  curve: Polyline,
  anchor: Vec2,
  view: Rect,
  tolerance: number,
): CurveMatch | null {
  const drawn = strokes.flatMap((stroke) => clipToRect(stroke, view));
  const asked = visiblePiece(curve, anchor, view);
  if (!asked || totalLength(drawn) === 0) return null;

  const strays = sample(drawn, tolerance)
    .flat()
    .map((onSketch) => {
      const { point, distance } = nearestOnPaths(onSketch, [curve]);
      return { onSketch, onCurve: point, size: distance / tolerance };
    });
  const misses = sample([asked], tolerance)[0].map((onCurve) => {
    const { point, distance } = nearestOnPaths(onCurve, strokes);
    return { onSketch: point, onCurve, size: distance / tolerance };
  });
  const steadied = drawn.map((stroke) => simplify(stroke, 0.4 * tolerance));
  return {
    covered: shareNear(misses),
    onCurve: shareNear(strays),
    along: shareAlong(steadied, curve, tolerance),
    lengthRatio: totalLength(steadied) / totalLength(clipToRect(curve, view)),
    meanGap: (mean(strays.map(({ size }) => size)) + mean(misses.map(({ size }) => size))) / 2,
    stray: widest(strays),
    missed: widest(misses),
  };
}

export type Shortcoming = 'scribble' | 'strays' | 'fragment';

/** What is wrong with the sketch, if anything. Going over a line twice is allowed. */
export function shortcomingOf({
  covered,
  onCurve,
  along,
  lengthRatio,
  stray,
}: CurveMatch): Shortcoming | null {
  if (lengthRatio > 2.6 || (lengthRatio > 1.3 && along < 0.6)) return 'scribble';
  if (onCurve < 0.88 || stray.size > 2) return 'strays';
  if (along < 0.7) return 'scribble';
  return covered < 0.88 ? 'fragment' : null;
}
