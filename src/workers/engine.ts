import { clamp } from '../physics/vector.ts';
import { WorkerPool } from './pool.ts';
import { spawnWorker } from './spawn.ts';

/** The app's one pool. At least two workers, so that a long picture never holds up marking. */
export const engine = new WorkerPool(spawnWorker, clamp(navigator.hardwareConcurrency - 1 || 2, 2, 4));
