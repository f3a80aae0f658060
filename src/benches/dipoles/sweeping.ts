// A sweep over separation: one run for each point, shared among the workers.
import { ORIENTATIONS, type Coupling } from '../../physics/dipoles/pairTheory.ts';
import { evenlySpaced } from '../../physics/numerics/contours.ts';
import type { Pair } from '../../scene/dipoles/sweep.ts';
import { LIMITS } from '../../scene/limits.ts';
import type { WorkerPool } from '../../workers/pool.ts';

export interface SweepRange {
  /** In wavelengths. */
  from: number;
  to: number;
  points: number;
}

/** By `keyOf` its pair. */
export type Measured = ReadonlyMap<string, Coupling | null>;

/** Runs asked for at once: enough for every worker, but not so many that a picture waits long behind them. */
const IN_HAND = 4;
const MOST_KEPT = 4 * LIMITS.sweepPoints;

export const keyOf = (pair: Pair): string => JSON.stringify(pair);

export const pairsOf = (oscillator: Pair['oscillator'], { from, to, points }: SweepRange): Pair[] =>
  evenlySpaced(from, to, points).flatMap((separation) =>
    ORIENTATIONS.map((orientation) => ({ oscillator, orientation, separation })),
  );

export function rangeFault({ from, to, points }: SweepRange): string | undefined {
  if (from < LIMITS.leastSweep || to > LIMITS.sweep)
    return `Keep between ${LIMITS.leastSweep} and ${LIMITS.sweep} wavelengths.`;
  if (from >= to) return 'The sweep must end further out than it starts.';
  const countable = Number.isInteger(points) && points >= 2 && points <= LIMITS.sweepPoints;
  return countable ? undefined : `This must be a whole number from 2 to ${LIMITS.sweepPoints}.`;
}

export const withPoint = (measured: Measured, pair: Pair, result: Coupling | null): Measured =>
  new Map([...[...measured].slice(1 - MOST_KEPT), [keyOf(pair), result]]);

/** Rejects if it is cancelled, or if a run is refused. */
export async function sweep(
  pool: WorkerPool,
  pairs: Pair[],
  signal: AbortSignal,
  onPoint: (pair: Pair, result: Coupling | null) => void,
): Promise<void> {
  const waiting = pairs.values();
  const work = async (): Promise<void> => {
    for (const pair of waiting) onPoint(pair, await pool.run('measurePair', pair, { signal }));
  };
  await Promise.all(Array.from({ length: IN_HAND }, work));
}
