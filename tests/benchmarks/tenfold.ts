import { frameOf } from './pictures.ts';
import { figure, row, table, timed } from './timing.ts';
import { workloads } from './workloads.ts';

export function benchmarkTenfold() {
  table('Scene', 'Draft picture', 'Sharp picture');
  for (const { title, scene } of workloads())
    row(title, figure(timed(frameOf(scene), 15), 'ms'), figure(timed(frameOf(scene, false), 2), 'ms'));
}
