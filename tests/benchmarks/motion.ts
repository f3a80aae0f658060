import { mean, quantile } from 'd3-array';
import { viewOf } from '../../src/scene/benchModel.ts';
import { modelFor } from '../../src/scene/models.ts';
import { ELECTRON } from '../../src/scene/motion/species.ts';
import { TASKS } from '../../src/workers/tasks.ts';
import { report } from './timing.ts';

const TOOLS = { progress() {}, transfer() {} };
const FRAMES_A_SECOND = 60;

/** Milliseconds to move, measure and draw each frame of a whole run, from a cold start. */
function frameTimes(info, scene) {
  const { to, pace } = info.clock(scene);
  const layers = scene.layers ?? info.defaultLayers;
  const request = {
    view: viewOf(info, scene),
    width: 1280,
    height: 620,
    projection: 'flat',
    layers,
    draft: true,
  };
  return Array.from({ length: Math.round((FRAMES_A_SECOND * to) / pace) }, (_, frame) => {
    const start = performance.now();
    TASKS.draw({ scene, time: (frame * pace) / FRAMES_A_SECOND, request, concealed: false }, TOOLS);
    return performance.now() - start;
  });
}

function reportRun(what, info, scene) {
  const times = frameTimes(info, scene);
  report(`A frame of ${what}, mean`, mean(times), 'ms', 'aim 8');
  report('  95th percentile', quantile(times, 0.95), 'ms');
  report('  slowest', Math.max(...times), 'ms');
}

export function benchmarkMotion() {
  const [motionInfo, chargesInfo] = ['motion', 'charges'].map((bench) => modelFor(bench).info);
  const cloud = motionInfo.examples.find(({ id }) => id === 'cloud').scene();
  reportRun('200 free protons', motionInfo, cloud);
  reportRun('100 protons and 100 electrons', motionInfo, {
    ...cloud,
    duration: 2e-15,
    captureRadius: 2e-11,
    particles: cloud.particles.map((particle, index) =>
      index % 2 ? particle : { ...particle, ...ELECTRON },
    ),
  });
  reportRun('1,000 test charges round a dipole', chargesInfo, {
    ...chargesInfo.examples[0].scene(),
    testCharges: [
      {
        q: 1e-12,
        mass: 1e-10,
        position: [0, 0, 0],
        velocity: [0, 0, 0],
        grid: { columns: 40, rows: 25, spacing: 0.08 },
      },
    ],
  });
}
