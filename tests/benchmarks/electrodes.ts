import { traceEquipotentials } from '../../src/physics/electrodes/equipotentials.ts';
import { traceFieldLines } from '../../src/physics/electrodes/fieldLines.ts';
import { relax, startRelaxation } from '../../src/physics/electrodes/relaxation.ts';
import { solvePotential, TOLERANCE } from '../../src/physics/electrodes/solve.ts';
import { evenlySpaced } from '../../src/physics/numerics/contours.ts';
import { solutionOf } from '../../src/scene/electrodes/readings.ts';
import { circle, plates, sceneOf } from '../support/electrodes.ts';
import { report, timed } from './timing.ts';

const rod = (cells) => sceneOf({ cells, electrodes: [{ shape: circle(0.1, 0, 0.153), voltage: 230 }] });

/** Undamped, which is Jacobi's fastest. Once the slowest mode is all that is left, it decays at a steady rate. */
function jacobiTime(scene) {
  const state = startRelaxation(scene);
  const start = performance.now();
  relax(state, 0, 28_000);
  const earlier = state.residual;
  relax(state, 0, 2000);
  const remaining = (2000 * Math.log(TOLERANCE / state.residual)) / Math.log(state.residual / earlier);
  return ((performance.now() - start) * (state.sweeps + remaining)) / state.sweeps;
}

/** Arrays held during the iteration, with whatever set-up left uncollected. */
function peakMegabytes(scene) {
  let peak = 0;
  solvePotential(scene, { onProgress: () => (peak = Math.max(peak, process.memoryUsage().arrayBuffers)) });
  return peak / 1e6;
}

export function benchmarkElectrodes() {
  const memory = peakMegabytes(rod(1024));
  const [small, large] = [512, 1024].map((cells) => timed(() => solvePotential(rod(cells)), 5));
  const jacobi = jacobiTime(rod(512));
  report('512 × 512 to a residual of 1e-8, with set-up', small, 'ms', 'aim 200');
  report('  Jacobi, extrapolated from 30,000 sweeps', jacobi / 1000, 's');
  report('  speed-up', jacobi / small, '×', 'at least 100');
  report('1024 × 1024, against 512 × 512', large / small, '×', 'at most 5');
  report('  memory in arrays', memory, 'MB', 'under 200');

  const dragged = (frame) => solutionOf(plates(256, 0.2 * Math.sin(frame / 9)), true);
  const picture = (frame) => {
    traceFieldLines(dragged(frame), 40);
    traceEquipotentials(dragged(frame), evenlySpaced(-0.9, 0.9, 15));
  };
  report('Warm draft solve while dragging', timed(dragged), 'ms', 'aim 15');
  report('  with 40 field lines and 15 equipotentials', timed(picture), 'ms', 'aim 33');
}
