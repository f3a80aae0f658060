import { fieldGrid, plainFieldGrid } from '../../src/physics/radiation/fieldGrid.ts';
import { RADIATION_EXAMPLES } from '../../src/scene/radiation/examples.ts';
import { radiationModel } from '../../src/scene/radiation/model.ts';
import { movingOn, pathsAt, squareGrid } from '../support/radiation.ts';
import { report, timed } from './timing.ts';

const mapOf = (method, path) => (frame) =>
  method([movingOn(path)], squareGrid(256), { quantity: 'E', part: 'total', time: frame * 1e-10, unit: 1 });

function frameOf({ scene }) {
  const start = scene();
  const { view, layers, projection = 'flat' } = start;
  return (frame) => {
    const now = { ...start, time: start.time + frame * 1e-10 };
    const measured = radiationModel.measure(now, { draft: true, run: null, layers });
    radiationModel.draw(now, { view, layers, projection, width: 1280, height: 620, draft: true }, measured);
  };
}

export function benchmarkRadiation() {
  const fast = timed(mapOf(fieldGrid, pathsAt(0.5).oscillating));
  const plain = timed(mapOf(plainFieldGrid, pathsAt(0.5).oscillating), 5);
  report('E on 256 × 256, one charge oscillating at 0.5 c', fast, 'ms', 'aim 8');
  report('  node by node in doubles', plain, 'ms');
  report('  speed-up', plain / fast, '×');
  report('  circling at 0.99 c', timed(mapOf(fieldGrid, pathsAt(0.99).circular)), 'ms');
  for (const example of RADIATION_EXAMPLES)
    report(`A frame at 1280 × 620: ${example.title}`, timed(frameOf(example), 15), 'ms', 'aim 33');
}
