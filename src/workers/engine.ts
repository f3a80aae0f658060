import { clamp } from '../physics/vector.ts';
import { WorkerPool } from './pool.ts';
import { spawnWorker } from './spawn.ts';

/** At least two, so that a long picture never holds up marking. */
export const WORKERS = clamp(navigator.hardwareConcurrency - 1 || 2, 2, 4);

/** The app's one pool. */
export const engine = new WorkerPool(spawnWorker, WORKERS);
