// Equipotentials by marching squares, with each crossing placed between the surfaces that cut its edge.
import { traceContours, type EdgeSolver } from '../numerics/contours.ts';
import type { Polyline } from '../numerics/polyline.ts';
import { cornersAround, nearestNode, neighbourOf } from './grid.ts';
import { stopBetween } from './localFit.ts';
import { FREE } from './metal.ts';
import type { Potential } from './solve.ts';

/** The fraction of the way from a node to its neighbour at which V first passes `level`; null if it never does. */
function passage(potential: Potential, node: number, next: number, level: number): number | null {
  const { values } = potential;
  const [near, far] = [stopBetween(potential, node, next), stopBetween(potential, next, node)];
  const knots = [
    ...(near ? [near] : []),
    ...(far ? [{ fraction: 1 - far.fraction, V: far.V }] : []),
    { fraction: 1, V: values[next] },
  ];
  let last = { fraction: 0, V: values[node] };
  for (const knot of knots) {
    if (knot.V >= level !== last.V >= level) {
      return last.fraction + ((knot.fraction - last.fraction) * (level - last.V)) / (knot.V - last.V);
    }
    last = knot;
  }
  return null;
}

/**
 * A crossing beside a node that stands in for a foil moves on, past that node, to where the level really is.
 * It is NaN if the level is not on that grid line.
 */
function cutEdgeSolver(potential: Potential, shown: Float64Array): EdgeSolver {
  const { grid, values } = potential;
  const past = (node: number, direction: number, level: number): number | null => {
    const next = neighbourOf(grid, node, direction);
    const standsIn = shown[node] >= level !== values[node] >= level;
    return standsIn && next !== null ? passage(potential, node, next, level) : null;
  };
  return (a, b, level) => {
    const [first, second] = [nearestNode(grid, a), nearestNode(grid, b)];
    const direction = second - first === 1 ? 0 : 1;
    const ahead = past(second, direction, level);
    const behind = past(first, direction + 2, level);
    const within = passage(potential, first, second, level);
    return within ?? (ahead === null ? -(behind ?? NaN) : 1 + ahead);
  };
}

/** Marching squares sees only nodes, so those on both sides of a foil are given its voltage, the nearer last. */
function withFoilsShown({ grid, values, owners, snaps }: Potential): Float64Array {
  if (snaps.length === 0) return values;
  const shown = values.slice();
  const flanking = snaps.flatMap(({ point, voltage }) =>
    cornersAround(grid, ...point)
      .filter(({ weight }) => weight > 1e-6)
      .map(({ node }) => ({ node, voltage })),
  );
  for (const { node, voltage } of [...flanking, ...snaps]) if (owners[node] === FREE) shown[node] = voltage;
  return shown;
}

function withoutStrays(path: Polyline): Polyline {
  const kept = path.filter(([x]) => !Number.isNaN(x));
  const lostItsSeam = path[0] === path[path.length - 1] && kept[0] !== path[0];
  return lostItsSeam ? [...kept, ...kept.slice(0, 1)] : kept;
}

/** For each level in volts, its curves. A closed curve repeats its first point. */
export function traceEquipotentials(potential: Potential, levels: number[]): Polyline[][] {
  const { xs, ys } = potential.grid;
  const values = withFoilsShown(potential);
  const ascending = [...new Set(levels)].sort((a, b) => a - b);
  const solver = potential.hasCutEdges ? cutEdgeSolver(potential, values) : undefined;
  const contours = traceContours({ xs, ys, values }, ascending, solver);
  return levels.map((level) =>
    contours[ascending.indexOf(level)].map(withoutStrays).filter((path) => path.length > 1),
  );
}
