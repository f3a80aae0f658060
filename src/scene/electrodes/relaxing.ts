// The relaxation as a process to watch.
import { nearestNode, nodePoint } from '../../physics/electrodes/grid.ts';
import { FREE } from '../../physics/electrodes/metal.ts';
import { relax, startRelaxation, type Relaxation } from '../../physics/electrodes/relaxation.ts';
import { planarDistance, rectCenter, type Vec2 } from '../../physics/vector.ts';
import type { Advance, RunState } from '../benchModel.ts';
import { isReadable, relaxingCells } from './info.ts';
import { problemOf } from './readings.ts';
import type { ElectrodesScene } from './schema.ts';

/** The relative residual at which the picture has long stopped changing, and the sweeps stop. */
const SETTLED = 1e-6;
/** Node updates in one frame: about a fifth of a second, so that Pause answers promptly on the finest grid. */
const MOST_WORK = 1.5e8;
/** Milliseconds for each frame. Numbers that are being read need longer. */
const DWELL = { readable: 450, fine: 33 };

let remembered: { key: string; relaxation: Relaxation } | undefined;

function prepared(scene: ElectrodesScene, afresh: boolean): Relaxation {
  const problem = { ...problemOf(scene), cells: relaxingCells(scene) };
  const key = JSON.stringify(problem);
  if (afresh || remembered?.key !== key) remembered = { key, relaxation: startRelaxation(problem) };
  return remembered.relaxation;
}

export function relaxationAt(scene: ElectrodesScene, state: RunState): Relaxation {
  const relaxation = prepared(scene, false);
  relaxation.values.set(state.values);
  relaxation.sweeps = state.step;
  return relaxation;
}

const stateOf = (scene: ElectrodesScene, { sweeps, residual, values }: Relaxation): RunState => ({
  step: sweeps,
  done: residual < SETTLED,
  dwell: isReadable(scene) ? DWELL.readable : DWELL.fine,
  values: values.slice(),
  figures: { residual },
});

export const start = (scene: ElectrodesScene): RunState => stateOf(scene, prepared(scene, true));

export function advance(scene: ElectrodesScene, from: RunState, by: Advance): RunState[] {
  const relaxation = relaxationAt(scene, from);
  const { alpha, sweepsPerFrame } = scene.relaxation;
  const sweeps =
    by === 'step' || isReadable(scene)
      ? 1
      : Math.min(sweepsPerFrame, Math.ceil(MOST_WORK / from.values.length));
  relax(relaxation, alpha, sweeps);
  return [stateOf(scene, relaxation)];
}

/** The node whose average is worked out: the one nearest the first probe, or else a free one a little off the middle, where symmetry might hold V at zero. */
export function followedNode({ probes, box }: ElectrodesScene, { grid, owners }: Relaxation): number {
  if (probes.length > 0) return nearestNode(grid, probes[0]);
  const [x, y] = rectCenter(box);
  const near: Vec2 = [x - 3.3 * grid.dx, y + 2.3 * grid.dy];
  const gaps = Array.from(owners, (owner, node) =>
    owner === FREE ? planarDistance(nodePoint(grid, node), near) : Infinity,
  );
  return gaps.indexOf(Math.min(...gaps));
}
