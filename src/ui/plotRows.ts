// A graph's series, cut down to tables that can be read through.
import { groups, maxIndex, minIndex, range } from 'd3-array';
import type { Vec2 } from '../physics/vector.ts';
import type { Series } from './Plot.tsx';

/** Rows spread evenly along a curve. Peaks and troughs come on top of these. */
const SPREAD = 21;
/** Of more peaks and troughs than this, only each curve's highest and lowest are listed. */
const MOST_TURNS = 20;
/** Dots are readings, so all are listed if they are no more than this. */
const MOST_DOTS = 60;

interface Curve {
  name: string;
  points: Vec2[];
  dots: boolean;
}

export interface PlotRows {
  names: string[];
  /** The value along the bottom, then one for each name. */
  rows: number[][];
  /** How many the graph has. */
  outOf: number;
}

function curvesOf({ name: own, style, points: all }: Series, unnamed: string): Curve[] {
  const name = own ?? unnamed;
  const points = all.filter((point) => point !== null);
  if (style !== 'band') return [{ name, points, dots: style === 'dots' }];
  return [
    { name: `${name}, highest`, points: points.slice(0, points.length / 2), dots: false },
    { name: `${name}, lowest`, points: points.slice(points.length / 2).toReversed(), dots: false },
  ];
}

function chosenRows(curves: Curve[]): number[] {
  const count = curves[0].points.length;
  if (count <= (curves[0].dots ? MOST_DOTS : SPREAD)) return range(count);
  const values = curves.map(({ points }) => points.map(([, y]) => y));
  const turns = new Set(
    values.flatMap((ys) =>
      range(1, count - 1).filter((at) => (ys[at] - ys[at - 1]) * (ys[at + 1] - ys[at]) < 0),
    ),
  );
  const spread = range(SPREAD).map((row) => Math.round((row * (count - 1)) / (SPREAD - 1)));
  const extremes = values.flatMap((ys) => [minIndex(ys), maxIndex(ys)]);
  return [...new Set([...spread, ...extremes, ...(turns.size <= MOST_TURNS ? turns : [])])].toSorted(
    (a, b) => a - b,
  );
}

/** Series that have the same places along the bottom share a table. Every row is a point of the graph. */
export function plotRows(series: Series[], unnamed: string): PlotRows[] {
  const curves = series.flatMap((each) => curvesOf(each, unnamed)).filter(({ points }) => points.length > 0);
  return groups(curves, ({ points }) => points.map(([x]) => x).join()).map(([, alike]) => ({
    names: alike.map(({ name }) => name),
    rows: chosenRows(alike).map((at) => [
      alike[0].points[at][0],
      ...alike.map(({ points }) => points[at][1]),
    ]),
    outOf: alike[0].points.length,
  }));
}
