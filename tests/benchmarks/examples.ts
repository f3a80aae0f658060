import { viewOf } from '../../src/scene/benchModel.ts';
import { modelFor } from '../../src/scene/models.ts';
import { objectsOf, replaceObject, shiftedItem } from '../../src/scene/objects.ts';
import { TASKS } from '../../src/workers/tasks.ts';
import { median, report, timed } from './timing.ts';

const TOOLS = { progress() {}, transfer() {} };

/** Solving, measuring and drawing an example with its own layers, as its first shape is nudged. */
function frameTime(info, scene) {
  const dragged = objectsOf(info.kinds, scene).find(({ kind }) => kind.covers);
  const layers = scene.layers ?? info.defaultLayers;
  const request = {
    view: viewOf(info, scene),
    width: 1280,
    height: 672,
    projection: 'flat',
    layers,
    draft: true,
  };
  const run = layers.includes(info.run.layer) ? { from: null } : undefined;
  return timed((frame) => {
    const moved = replaceObject(scene, dragged, shiftedItem(scene, dragged, [2e-4 * frame, 0]));
    TASKS.draw({ scene: moved, request, run, concealed: false }, TOOLS);
  }, 10);
}

export function benchmarkExamples() {
  for (const [bench, aim] of Object.entries({ electrodes: 33, conductors: 50 })) {
    const { info } = modelFor(bench);
    const scenes = info.examples.map(({ scene }) => scene()).filter((scene) => scene[bench].length > 0);
    const times = scenes.map((scene) => frameTime(info, scene));
    report(`Whole picture while dragging, median ${bench} example`, median(times), 'ms', `aim ${aim}`);
    report('  slowest example', Math.max(...times), 'ms');
  }
}
