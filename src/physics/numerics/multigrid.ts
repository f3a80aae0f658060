// Conjugate gradients, preconditioned by one symmetric multigrid V-cycle.
import { coarsen, prolong, restrict, type Transfer } from './coarsening.ts';
import {
  multiply,
  residualAfterSweep,
  sweepDown,
  sweepUpFromZero,
  vectorFor,
  type Stencil,
} from './stencil.ts';

export interface LinearSystem {
  stencil: Stencil;
  /** The right-hand side, by slot, where it is not zero. */
  sources: Map<number, number>;
  /** What each equation's residual is multiplied by before the norm is taken. */
  scales: Float32Array;
}

export interface Convergence {
  iterations: number;
  /** |b − A x| / |b|, scaled, and computed afresh from x. */
  residual: number;
}

interface Level {
  stencil: Stencil;
  inverse: Float64Array;
  b: Float64Array;
  x: Float64Array;
  work: Float64Array;
  next: { transfer: Transfer; level: Level } | null;
}

const MAX_ITERATIONS = 400;

function levelsFrom(stencil: Stencil): Level {
  const { diagonal, columns, rows } = stencil;
  const [inverse, b, x, work] = Array.from({ length: 4 }, () => vectorFor(stencil));
  for (let k = 0; k < diagonal.length; k++) if (diagonal[k] > 0) inverse[k] = 1 / diagonal[k];
  const transfer = columns * rows > 1 ? coarsen(stencil) : null;
  return { stencil, inverse, b, x, work, next: transfer && { transfer, level: levelsFrom(transfer.coarse) } };
}

/** Sets the level's x to roughly A⁻¹ b, and returns b · x. */
function vCycle({ stencil, inverse, b, x, work, next }: Level): number {
  sweepUpFromZero(stencil, inverse, b, x);
  if (next) {
    residualAfterSweep(stencil, x, work);
    restrict(next.transfer, work, next.level.b);
    vCycle(next.level);
    prolong(next.transfer, next.level.x, x);
  }
  return sweepDown(stencil, inverse, b, x);
}

/** Sets `residual` to b − A x, and returns its scaled norm. */
function trueResidual(
  { stencil, sources, scales }: LinearSystem,
  x: Float64Array,
  residual: Float64Array,
): number {
  multiply(stencil, x, residual);
  for (const [slot, source] of sources) residual[slot] -= source;
  let sum = 0;
  for (let k = 0; k < residual.length; k++) {
    residual[k] = -residual[k];
    sum += (scales[k] * residual[k]) ** 2;
  }
  return Math.sqrt(sum);
}

function turnDirection(direction: Float64Array, preconditioned: Float64Array, kept: number): void {
  for (let k = 0; k < direction.length; k++) direction[k] = preconditioned[k] + kept * direction[k];
}

/** Moves x to the least energy along `direction`, and returns the scaled norm of the updated residual. */
function descend(
  top: Level,
  scales: Float32Array,
  x: Float64Array,
  direction: Float64Array,
  overlap: number,
): number {
  const { stencil, b: residual, work: product } = top;
  const length = overlap / multiply(stencil, direction, product);
  let sum = 0;
  for (let k = 0; k < x.length; k++) {
    x[k] += length * direction[k];
    residual[k] -= length * product[k];
    const scaled = scales[k] * residual[k];
    sum += scaled * scaled;
  }
  return Math.sqrt(sum);
}

/** Improves x in place until the relative residual is within `tolerance`, or rounding stops it falling. */
export function solveSystem(
  system: LinearSystem,
  x: Float64Array,
  tolerance: number,
  onProgress?: (fraction: number) => void,
): Convergence {
  const { stencil, sources, scales } = system;
  const size = Math.sqrt([...sources].reduce((sum, [slot, source]) => sum + (scales[slot] * source) ** 2, 0));
  if (size === 0) {
    x.fill(0);
    return { iterations: 0, residual: 0 };
  }
  const top = levelsFrom(stencil);
  const direction = vectorFor(stencil);
  const start = trueResidual(system, x, top.b) / size;
  let residual = start;
  let least = start;
  let iterations = 0;
  // The updated residual drifts from the true one, so a run that ends early is followed by another.
  for (let before = Infinity; residual > tolerance && residual < before / 2;) {
    before = residual;
    for (let previous = Infinity; residual > tolerance && iterations < MAX_ITERATIONS; iterations++) {
      const overlap = vCycle(top);
      turnDirection(direction, top.x, overlap / previous);
      residual = descend(top, scales, x, direction, overlap) / size;
      previous = overlap;
      least = Math.min(least, residual);
      onProgress?.(Math.min(1, Math.log(start / least) / Math.log(start / tolerance)));
    }
    residual = trueResidual(system, x, top.b) / size;
  }
  return { iterations, residual };
}
