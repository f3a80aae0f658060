import { capacitanceOf, chargesOf, storedEnergy } from '../../physics/electrodes/charge.ts';
import { sampleAt } from '../../physics/electrodes/field.ts';
import { FREE } from '../../physics/electrodes/metal.ts';
import { SIDES, type Problem, type Side } from '../../physics/electrodes/problem.ts';
import { solvePotential, TOLERANCE, type Solution } from '../../physics/electrodes/solve.ts';
import { electrodeAt } from '../../physics/electrodes/surfaces.ts';
import { inPlane, inSpace, rectHeight, rectWidth, type Vec2 } from '../../physics/vector.ts';
import type { Progress } from '../benchModel.ts';
import { sampleSpan, type GraphSample } from '../lineGraph.ts';
import { checkGeometry } from './geometry.ts';
import type { ElectrodesScene } from './schema.ts';

/** Both are null outside the box. */
export type ProbeReading = { V: number | null; E: Vec2 | null };

export type ElectrodesMeasurements = {
  probes: ProbeReading[];
  /** C/m */
  electrodes: { charge: number }[];
  /** C/m; null for an insulating wall. */
  walls: Record<Side, { charge: number | null }>;
  /** J/m */
  energy: number;
  /** F/m; null unless there are exactly two voltages. */
  capacitance: number | null;
  lineGraphs: { samples: GraphSample[] }[];
};

const DRAFT_CELLS = 128;
const DRAFT_TOLERANCE = 1e-5;
/** Readings below this fraction of the scene's own scale are what the iteration left over, and read 0. */
const NOISE = 10 * TOLERANCE;

/** The last sharp solution and the last draft, so that a drag does not lose the one it started from. */
const remembered = new Map<boolean, { key: string; solution: Solution }>();
let latest: Solution | undefined;

/** The physics of a scene, and nothing else. */
export function problemOf({ box, cells, electrodes, dielectrics }: ElectrodesScene): Problem {
  return {
    box,
    cells,
    electrodes: electrodes.map(({ shape, voltage }) => ({ shape, voltage })),
    dielectrics,
  };
}

/** Solved once for as long as the physics stays the same. A draft is coarser and less converged. */
export function solutionOf(scene: ElectrodesScene, draft = false, onProgress?: Progress): Solution {
  const problem = problemOf(scene);
  if (draft) problem.cells = Math.min(problem.cells, DRAFT_CELLS);
  const key = JSON.stringify(problem);
  const known = remembered.get(draft);
  if (known?.key === key) return known.solution;
  latest = solvePotential(problem, {
    tolerance: draft ? DRAFT_TOLERANCE : TOLERANCE,
    start: latest,
    onProgress,
  });
  remembered.set(draft, { key, solution: latest });
  return latest;
}

const denoised = (value: number, scale: number): number => (Math.abs(value) <= NOISE * scale ? 0 : value);

export function probe(solution: Solution, point: Vec2): ProbeReading {
  const { problem, range, surfaces, owners } = solution;
  const sample = sampleAt(solution, point);
  if (!sample) return { V: null, E: null };
  if (electrodeAt(problem, surfaces, owners, point) !== null) return sample;
  const volts = range[1] - range[0];
  const field = Math.max(
    Math.hypot(...sample.E),
    volts / Math.min(rectWidth(problem.box), rectHeight(problem.box)),
  );
  return { V: denoised(sample.V, volts), E: [denoised(sample.E[0], field), denoised(sample.E[1], field)] };
}

function chargeReadings(solution: Solution): Pick<ElectrodesMeasurements, 'electrodes' | 'walls'> {
  const { electrodes, walls } = chargesOf(solution);
  const largest = Math.max(
    ...[...electrodes, ...Object.values(walls)].map((charge) => Math.abs(charge ?? 0)),
  );
  const [left, right, bottom, top] = SIDES.map((side) => ({
    charge: walls[side] && denoised(walls[side], largest),
  }));
  return {
    electrodes: electrodes.map((charge) => ({ charge: denoised(charge, largest) })),
    walls: { left, right, bottom, top },
  };
}

/** What the instruments show. It does not check the geometry, which a drag may have left faulty for a moment. */
export function measure(scene: ElectrodesScene, draft = false): ElectrodesMeasurements {
  const solution = solutionOf(scene, draft);
  return {
    probes: scene.probes.map((point) => probe(solution, point)),
    ...chargeReadings(solution),
    energy: storedEnergy(solution),
    capacitance: capacitanceOf(solution),
    lineGraphs: scene.lineGraphs.map((span) => ({
      samples: sampleSpan(span, (point) => {
        const { V, E } = probe(solution, inPlane(point));
        return E && { V, E: inSpace(E) };
      }),
    })),
  };
}

function solverNotices({ links, owners, residual }: Solution): string[] {
  if (links.length === 0 && owners[0] === FREE)
    return ['Nothing is held at a voltage, so V is taken as 0 everywhere.'];
  if (residual <= TOLERANCE) return [];
  return [
    `The solver stopped at a relative residual of ${residual.toExponential(0)}, short of ${TOLERANCE}.`,
  ];
}

export function solve(
  scene: ElectrodesScene,
  onProgress?: Progress,
): { readings: ElectrodesMeasurements; notices: string[] } {
  const notices = checkGeometry(scene);
  const solution = solutionOf(scene, false, onProgress);
  return { readings: measure(scene), notices: [...notices, ...solverNotices(solution)] };
}
