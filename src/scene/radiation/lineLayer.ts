// Lines of the total E, by the best of three methods that the scene allows.
import { SPEED_OF_LIGHT } from '../../physics/constants.ts';
import { evenlySpaced } from '../../physics/numerics/contours.ts';
import { fieldGrid, nodeOf, type PlaneGrid } from '../../physics/radiation/fieldGrid.ts';
import { fluxLines, offsetFrom, tracedLines, type Axis } from '../../physics/radiation/gridLines.ts';
import { loneFieldLines } from '../../physics/radiation/loneLines.ts';
import type { Path } from '../../physics/radiation/paths.ts';
import { midpoints } from '../../physics/radiation/power.ts';
import { retardedTime } from '../../physics/radiation/retardedTime.ts';
import { blankKinematics, kinematicsAt } from '../../physics/radiation/trajectory.ts';
import {
  addScaled,
  cross,
  distance,
  dot,
  inPlane,
  norm,
  subtract,
  unit,
  type Vec2,
  type Vec3,
} from '../../physics/vector.ts';
import type { Pen } from '../picture/types.ts';
import type { Figure } from './figure.ts';
import { inCells, onSlice } from './slice.ts';
import { anchorOf, isActive } from './sources.ts';

const LINE: Pen = { ink: 'line', width: 1.2, opacity: 0.85 };
const HEAD = 8.5;
const MOST_TRACED = 240;

/** The runs of a line that lie over the grid. Each keeps the first point beyond it, if the view hides that. */
function overGrid({ builder, grid }: Figure, line: Vec3[]): Vec3[][] {
  const margin = builder.request.projection === 'flat' ? 12 : 0;
  const runs: Vec3[][] = [[]];
  for (const point of line) {
    const offset = subtract(point, grid.origin);
    const [column, row] = [dot(offset, grid.across) / grid.spacing, dot(offset, grid.up) / grid.spacing];
    if (Math.min(column, row, grid.columns - 1 - column, grid.rows - 1 - row) >= -margin)
      runs[runs.length - 1].push(point);
    else if (runs[runs.length - 1].length > 0) runs.push([]);
  }
  return runs;
}

/** An arrowhead on the step from one point of a line to the next. */
function drawHead({ builder }: Figure, from: Vec3, to: Vec3, at: Vec3): void {
  const direction = unit(subtract(to, from));
  builder.head(LINE, addScaled(builder.place(at), direction, HEAD / 2), direction, HEAD);
}

function drawLoneLines(figure: Figure): void {
  const { builder, scene, grid, slice } = figure;
  const [{ q, trajectory }] = figure.sources;
  const corners = [0, grid.columns].flatMap((column) =>
    [0, grid.rows].map((row) => nodeOf(grid, column, row)),
  );
  const earliest = Math.min(
    ...corners.map((corner) => retardedTime(trajectory, corner, scene.time, blankKinematics())),
  );
  const reach = SPEED_OF_LIGHT * (scene.time - earliest);
  const rays = midpoints(0, 2 * Math.PI, scene.lineCount).map((angle) =>
    onSlice({ ...slice, center: [0, 0, 0] }, [Math.cos(angle), Math.sin(angle)]),
  );
  const ring = 0.3 * Math.min(...builder.area.max) * builder.unit;
  for (const line of loneFieldLines(trajectory, scene.time, rays, {
    reach,
    stride: Math.max(4 * builder.unit, reach / 1000),
  })) {
    for (const run of overGrid(figure, line))
      builder.line(
        LINE,
        run.map((point) => builder.place(point)),
      );
    const past = line.findIndex((point) => distance(point, line[0]) > ring);
    if (past < 1) continue;
    const at = addScaled(line[0], unit(subtract(line[past], line[0])), ring);
    if (overGrid(figure, [at])[0].length > 0)
      drawHead(figure, line[q > 0 ? past - 1 : past], line[q > 0 ? past : past - 1], at);
  }
}

/** Null for a path that does not keep to a straight line. */
function headingsOf(path: Path): Vec3[] | null {
  if (path.kind === 'circular') return null;
  if (path.kind === 'oscillating') return [path.amplitude];
  return path.kind === 'fixed'
    ? []
    : path.kind === 'kick'
      ? [path.velocity, path.acceleration]
      : [path.velocity];
}

/** The line in the grid's plane along which every charge moves, if there is one. */
function commonAxis({ scene, grid }: Figure): Axis | null {
  const charges = scene.charges.filter(isActive);
  const anchors = charges.map(({ path }) => anchorOf(path));
  const headings = charges.map(({ path, shake }) => (shake ? null : headingsOf(path)));
  if (!headings.every((each) => each !== null)) return null;
  const directions = [...headings.flat(), ...anchors.map((anchor) => subtract(anchor, anchors[0]))].map(unit);
  const along = directions.find((direction) => norm(direction) > 0) ?? grid.across;
  const [column, row, height] = inCells(grid, anchors[0]);
  const astray = Math.abs(height) > 0.01 || Math.abs(dot(along, cross(grid.across, grid.up))) > 1e-6;
  if (astray || directions.some((direction) => norm(cross(direction, along)) > 1e-6)) return null;
  return { through: [column, row], direction: [dot(along, grid.across), dot(along, grid.up)] };
}

/** Of the flux function, in multiples of the largest charge. For a neutral source they are set by its waves. */
function fluxLevels({ scene, sources }: Figure, largest: number): number[] {
  const net = sources.reduce((sum, { q }) => sum + q, 0) / largest;
  const total = sources.reduce((sum, { q }) => sum + Math.abs(q), 0) / largest;
  const waves =
    sources.reduce((sum, { q, trajectory }) => sum + Math.abs(q) * trajectory.topSpeed, 0) /
    SPEED_OF_LIGHT /
    largest;
  const step = (Math.abs(net) < 1e-6 && waves > 0 ? Math.min(4, 5 * waves) : 4) / scene.lineCount;
  const count = Math.min(
    Math.ceil(total / step),
    Math.ceil((Math.abs(net) + 0.4) * scene.lineCount),
    MOST_TRACED,
  );
  return evenlySpaced(0.5 - count, count - 0.5, 2 * count).map((level) => level * step);
}

/** Where a line is furthest from the axis, which moves steadily with a wave. */
function headsAlong(line: Vec2[], axis: Axis): number[] {
  const offsets = line.map((point) => Math.abs(offsetFrom(axis, point)));
  const closed = line[0] === line.at(-1);
  const near = (index: number): number =>
    offsets[closed ? (index + line.length - 1) % (line.length - 1) : index];
  return offsets.flatMap((offset, index) =>
    index > 0 &&
    offset > 9 &&
    [1, 3, 6].every((gap) => offset > near(index - gap) && offset >= near(index + gap))
      ? [index]
      : [],
  );
}

function drawGridLine(figure: Figure, grid: PlaneGrid, line: Vec2[], heads: number[]): void {
  const { builder } = figure;
  const points = line.map(([column, row]) => nodeOf(grid, column, row));
  builder.line(
    LINE,
    points.map((point) => builder.place(point)),
  );
  if (line.length * grid.spacing < 70 * builder.unit) return;
  for (const index of heads)
    drawHead(figure, points[index - 1], points[Math.min(index + 1, line.length - 1)], points[index]);
}

export function drawFieldLines(figure: Figure): void {
  const { builder, scene, sources, grid, scales } = figure;
  const { time, lineCount } = scene;
  if (sources.length === 0 || lineCount === 0) return;
  if (sources.length === 1) return drawLoneLines(figure);

  const largest = Math.max(...sources.map(({ q }) => Math.abs(q)));
  const axis = commonAxis(figure);
  if (axis) {
    const flux = fieldGrid(sources, grid, { quantity: 'flux', part: 'total', time, unit: largest });
    const waving = scene.charges.every(({ dipole }) => dipole);
    for (const line of fluxLines(flux, grid, axis, fluxLevels(figure, largest))) {
      const heads = headsAlong(line, axis);
      drawGridLine(figure, grid, line, heads.length > 0 || waving ? heads : [line.length >> 1]);
    }
    return;
  }

  const terminals = sources.flatMap(({ q, trajectory }) => {
    const place = inCells(grid, kinematicsAt(trajectory, time).position);
    const lines = Math.round((Math.min(lineCount, MOST_TRACED / sources.length) * Math.abs(q)) / largest);
    return Math.abs(place[2]) > 0.01 ? [] : [{ at: inPlane(place), sign: Math.sign(q), lines }];
  });
  if (terminals.length < sources.length)
    builder.notes.push('Field lines start only on charges in this plane');
  const field = fieldGrid(sources, grid, { quantity: 'E', part: 'total', time, unit: scales.E });
  for (const line of tracedLines(field, grid, terminals))
    drawGridLine(figure, grid, line, [line.length >> 1]);
}
