// The layers that show V: the map, the landscape, equipotentials and numbers.
import { potentialAt, type Source } from '../../physics/charges/coulomb.ts';
import { potentialGrid } from '../../physics/charges/potentialGrid.ts';
import { evenlySpaced, traceContours, type ScalarGrid } from '../../physics/numerics/contours.ts';
import {
  clamp,
  inPlane,
  inSpace,
  planarDistance,
  rectHeight,
  rectWidth,
  type Vec2,
} from '../../physics/vector.ts';
import type { PictureBuilder } from '../picture/builder.ts';
import { ContourPainter } from '../picture/contourLayer.ts';
import { lattice } from '../picture/gridLayer.ts';
import { divergingLegend, divergingShades } from '../picture/shadeMap.ts';
import type { Pen, ShadeMap } from '../picture/types.ts';
import { formatQuantity } from '../units/format.ts';

const EQUIPOTENTIAL: Pen = { ink: 'equipotential', width: 1.2, dashed: true };
const PINNED: Pen = { ink: 'equipotential', width: 2.4, dashed: true };

/** Equipotentials on each side of zero. Beyond the last they would merge into a blot around the charge. */
const LEVELS_EACH_SIDE = 8;
/** In steps between equipotentials: halfway up the colour ramp, and where the landscape is cut off. */
const HALFWAY = 4;
const SUMMIT = 10;

/** Cells along the longer side, and the most terms q/r to spend on one grid. */
const DETAIL = {
  draft: { cells: 180, terms: 2e6 },
  landscape: { cells: 200, terms: 1e8 },
  sharp: { cells: 720, terms: 1e8 },
};

/** V in multiples of HALFWAY steps, at nodes given in picture coordinates. */
interface PotentialGrid extends ScalarGrid {
  xs: number[];
  ys: number[];
  values: Float32Array;
}

function samplePotential(builder: PictureBuilder, sources: Source[], step: number): PotentialGrid {
  const { area, request } = builder;
  const detail = DETAIL[request.draft ? 'draft' : request.projection === 'landscape' ? 'landscape' : 'sharp'];
  const [width, height] = [rectWidth(area), rectHeight(area)];
  const affordable = Math.sqrt((width * height * sources.length) / detail.terms);
  const spacing = Math.max(Math.max(width, height) / detail.cells, affordable, request.draft ? 4 : 0.5);
  const [xs, ys] = [width, height].map((side) => {
    const cells = Math.ceil(side / spacing);
    return evenlySpaced((-cells * spacing) / 2, (cells * spacing) / 2, cells + 1);
  });
  const origin = inPlane(builder.metres(xs[0], ys[0]));
  const layout = { origin, spacing: spacing * builder.unit, columns: xs.length, rows: ys.length };
  return { xs, ys, values: potentialGrid(sources, layout, HALFWAY * step) };
}

function shadeMap(builder: PictureBuilder, { xs, ys, values }: PotentialGrid, step: number): ShadeMap {
  const summit = 0.42 * Math.min(rectWidth(builder.area), rectHeight(builder.area));
  return {
    ramp: builder.colours,
    columns: xs.length,
    rows: ys.length,
    area: { min: [xs[0], ys[0]], max: [xs[xs.length - 1], ys[ys.length - 1]] },
    shades: divergingShades(values),
    heights:
      builder.request.projection === 'landscape'
        ? values.map((value) => summit * clamp((value * HALFWAY) / SUMMIT, -1, 1))
        : undefined,
    legend: divergingLegend('Potential', HALFWAY * step, 'V'),
  };
}

/** `pinned` are potentials to draw boldly whether or not the equipotential layer is on. Labels keep clear of `pins`. */
export function drawPotential(
  builder: PictureBuilder,
  sources: Source[],
  step: number,
  pinned: number[],
  pins: Vec2[],
): void {
  const landscape = builder.request.projection === 'landscape';
  const mapped = landscape || builder.shows('potentialMap');
  const regular = builder.shows('equipotentials') && sources.length > 0;
  if (!mapped && !regular && pinned.length === 0) return;

  const grid = samplePotential(builder, sources, step);
  if (mapped) builder.map = shadeMap(builder, grid, step);
  if (landscape)
    builder.notes.push(`Height is V, cut off at ±${formatQuantity(SUMMIT * step, 'V', { exact: true })}`);
  if (regular) builder.notes.push(`Equipotentials every ${formatQuantity(step, 'V', { exact: true })}`);

  const steps = regular ? evenlySpaced(-LEVELS_EACH_SIDE, LEVELS_EACH_SIDE, 2 * LEVELS_EACH_SIDE + 1) : [];
  const levels = [...new Set([...pinned, ...steps.map((count) => count * step)])].sort((a, b) => a - b);
  const contours = traceContours(
    grid,
    levels.map((level) => level / (HALFWAY * step)),
  );
  const obstacles = [...sources.map(({ position }) => position), ...pins].flatMap((point): Vec2[] => {
    const [x, y] = builder.place(point);
    return [
      [x, y],
      [x, y - 20],
    ];
  });
  const painter = new ContourPainter(builder, obstacles);
  // Pinned curves get the first choice of places for their labels, then the widest loops.
  const priority = (level: number): number => (pinned.includes(level) ? -1 : Math.abs(level));
  for (const level of levels.toSorted((a, b) => priority(a) - priority(b))) {
    const isPinned = pinned.includes(level);
    const text = formatQuantity(level, 'V', { exact: !isPinned });
    for (const path of contours[levels.indexOf(level)])
      painter.draw(isPinned ? PINNED : EQUIPOTENTIAL, path, text);
  }
}

export function drawPotentialValues(builder: PictureBuilder, sources: Source[]): void {
  const charges = sources.map(({ position }) => inPlane(builder.place(position)));
  for (const point of lattice(builder, 68).points) {
    const at = builder.place(point);
    if (charges.some((charge) => planarDistance(charge, inPlane(at)) < 34)) continue;
    builder.labels.push({ at, ink: 'text', text: formatQuantity(potentialAt(sources, inSpace(point)), 'V') });
  }
}
