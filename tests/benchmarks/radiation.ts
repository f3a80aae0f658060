import { fieldGrid, plainFieldGrid } from '../../src/physics/radiation/fieldGrid.ts';
import { movingOn, pathsAt, squareGrid } from '../support/radiation.ts';
import { reportExamples } from './examples.ts';
import { report, timed } from './timing.ts';

const mapOf = (method, path) => (frame) =>
  method([movingOn(path)], squareGrid(256), { quantity: 'E', part: 'total', time: frame * 1e-10, unit: 1 });

export function benchmarkRadiation() {
  const fast = timed(mapOf(fieldGrid, pathsAt(0.5).oscillating));
  const plain = timed(mapOf(plainFieldGrid, pathsAt(0.5).oscillating), 5);
  report('E on 256 × 256, one charge oscillating at 0.5 c', fast, 'ms', '8 ms');
  report('Node by node in doubles', plain, 'ms');
  report('Speed-up', plain / fast, '×');
  report(
    'E on 256 × 256, one charge circling at 0.99 c',
    timed(mapOf(fieldGrid, pathsAt(0.99).circular)),
    'ms',
  );
  reportExamples('radiation', '33 ms');
}
