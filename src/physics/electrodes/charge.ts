// Charge by Gauss's law, as the flux through the edges that end on a conductor.
import { EPSILON_0 } from '../constants.ts';
import type { Link } from './network.ts';
import { SIDES, wallConductor, type Side } from './problem.ts';
import type { Solution } from './solve.ts';

/** C/m */
interface Charges {
  electrodes: number[];
  /** null for an insulating wall. */
  walls: Record<Side, number | null>;
}

/** C/m on the conductor's end of a link. */
export const chargeOn = ({ values }: Solution, { voltage, far, capacitance }: Link): number =>
  EPSILON_0 * capacitance * (voltage - ('node' in far ? values[far.node] : far.voltage));

/** The free charge on each conductor, of the surfaces that face into the box. They sum to zero. */
export function chargesOf(solution: Solution): Charges {
  const { problem, links } = solution;
  const totals = new Float64Array(problem.electrodes.length + SIDES.length);
  for (const link of links) totals[link.conductor] += chargeOn(solution, link);
  const [left, right, bottom, top] = SIDES.map((side) =>
    problem.box.walls[side] === 'insulating' ? null : totals[wallConductor(problem, side)],
  );
  return {
    electrodes: [...totals.subarray(0, problem.electrodes.length)],
    walls: { left, right, bottom, top },
  };
}

/** J/m: ½ Σ q V, which equals ½ ∫ ε E² over the space between the conductors. */
export function storedEnergy(solution: Solution): number {
  const middle = (solution.range[0] + solution.range[1]) / 2;
  return solution.links.reduce(
    (sum, link) => sum + (chargeOn(solution, link) * (link.voltage - middle)) / 2,
    0,
  );
}

/** F/m; null unless the conductors that face the field have exactly two voltages between them. */
export function capacitanceOf(solution: Solution): number | null {
  const [low, high] = solution.range;
  if (low === high || solution.links.some(({ voltage }) => voltage !== low && voltage !== high)) return null;
  return (2 * storedEnergy(solution)) / (high - low) / (high - low);
}
