// Grid transfers for Dendy's black-box multigrid. The interpolation is read from the operator, so it
// carries nothing across a cut edge and follows jumps in the coefficient; the coarse operator is Pᵀ A P.
import { emptyStencil, multiply, slotAt, vectorFor, type Stencil } from './stencil.ts';

/**
 * Coarse nodes are the fine nodes of even column and row. Each has eight weights, for three fine nodes:
 * the one to its east (from west, east), to its north (from south, north), and to its north-east (from
 * south-west, south-east, north-west, north-east).
 */
export interface Transfer {
  fine: Stencil;
  coarse: Stencil;
  weights: Float32Array;
}

/** Each fine node between two coarse ones solves its own equation, collapsed onto the line through them. */
function setEdgeWeights({ fine, weights }: Transfer, k: number, at: number, vertical: boolean): void {
  const { stride, diagonal, northEast, northWest } = fine;
  const step = vertical ? stride : 1;
  const along = vertical ? fine.north : fine.east;
  const across = vertical ? fine.east : fine.north;
  let back = along[k - step];
  let ahead = along[k];
  if (northEast.length > 0) {
    back += northEast[k - stride - 1] + northWest[vertical ? k - stride + 1 : k];
    ahead += northEast[k] + northWest[vertical ? k : k - stride + 1];
  }
  const collapsed = diagonal[k] - across[k] - across[vertical ? k - 1 : k - stride];
  const total = Math.max(collapsed, Math.abs(back) + Math.abs(ahead));
  if (total === 0) return;
  weights[at] = diagonal[k - step] > 0 ? back / total : 0;
  weights[at + 1] = diagonal[k + step] > 0 ? ahead / total : 0;
}

/** Each fine node amid four coarse ones solves its own equation, given its eight neighbours. */
function setCenterWeights({ fine, coarse, weights }: Transfer, k: number, at: number): void {
  const { stride, diagonal, east, north, northEast, northWest } = fine;
  if (diagonal[k] === 0) return;
  const hasCorners = northEast.length > 0;
  const [right, above] = [at + 8, at + 8 * coarse.stride];
  const toWest = east[k - 1];
  const toSouth = north[k - stride];
  const fromSouthWest = toSouth * weights[at] + toWest * weights[at + 2];
  const fromSouthEast = toSouth * weights[at + 1] + east[k] * weights[right + 2];
  const fromNorthWest = north[k] * weights[above] + toWest * weights[at + 3];
  const fromNorthEast = north[k] * weights[above + 1] + east[k] * weights[right + 3];
  const inverse = 1 / diagonal[k];
  weights[at + 4] = inverse * (fromSouthWest + (hasCorners ? northEast[k - stride - 1] : 0));
  weights[at + 5] = inverse * (fromSouthEast + (hasCorners ? northWest[k - stride + 1] : 0));
  weights[at + 6] = inverse * (fromNorthWest + (hasCorners ? northWest[k] : 0));
  weights[at + 7] = inverse * (fromNorthEast + (hasCorners ? northEast[k] : 0));
}

function setWeights(transfer: Transfer): void {
  const { fine, coarse } = transfer;
  // From the far corner, because a centre needs the edges on all four sides of it.
  for (let row = coarse.rows - 1; row >= 0; row--) {
    for (let column = coarse.columns - 1; column >= 0; column--) {
      const k = slotAt(fine, 2 * column, 2 * row);
      const at = 8 * slotAt(coarse, column, row);
      if (fine.diagonal[k + 1] > 0) setEdgeWeights(transfer, k + 1, at, false);
      if (fine.diagonal[k + fine.stride] > 0) setEdgeWeights(transfer, k + fine.stride, at + 2, true);
      setCenterWeights(transfer, k + fine.stride + 1, at);
    }
  }
}

/** Adds P × `from` to `onto`. */
export function prolong({ fine, coarse, weights }: Transfer, from: Float64Array, onto: Float64Array): void {
  const { columns, stride } = coarse;
  for (let row = 0; row < coarse.rows; row++) {
    let k = slotAt(fine, 0, 2 * row);
    for (let c = slotAt(coarse, 0, row), end = c + columns; c < end; c++, k += 2) {
      const at = 8 * c;
      const above = k + fine.stride;
      const here = from[c];
      const right = from[c + 1];
      const up = from[c + stride];
      onto[k] += here;
      onto[k + 1] += weights[at] * here + weights[at + 1] * right;
      onto[above] += weights[at + 2] * here + weights[at + 3] * up;
      onto[above + 1] +=
        weights[at + 4] * here +
        weights[at + 5] * right +
        weights[at + 6] * up +
        weights[at + 7] * from[c + stride + 1];
    }
  }
}

/** Sets `onto` to Pᵀ × `from`. */
export function restrict({ fine, coarse, weights }: Transfer, from: Float64Array, onto: Float64Array): void {
  const { columns, stride } = coarse;
  for (let row = 0; row < coarse.rows; row++) {
    let k = slotAt(fine, 0, 2 * row);
    for (let c = slotAt(coarse, 0, row), end = c + columns; c < end; c++, k += 2) {
      const at = 8 * c;
      const under = at - 8 * stride;
      const above = k + fine.stride;
      const below = k - fine.stride;
      const level = from[k] + weights[at] * from[k + 1] + weights[at - 7] * from[k - 1];
      const upper =
        weights[at + 2] * from[above] + weights[at + 4] * from[above + 1] + weights[at - 3] * from[above - 1];
      const lower =
        weights[under + 3] * from[below] +
        weights[under + 6] * from[below + 1] +
        weights[under - 1] * from[below - 1];
      onto[c] = level + upper + lower;
    }
  }
}

function forEveryThird(coarse: Stencil, phase: number, visit: (slot: number) => void): void {
  for (let row = Math.floor(phase / 3); row < coarse.rows; row += 3) {
    for (let column = phase % 3; column < coarse.columns; column += 3) visit(slotAt(coarse, column, row));
  }
}

/** Nodes three apart share no neighbour, so nine products with combs of ones reveal all of Pᵀ A P. */
function setCoarseOperator(transfer: Transfer, spread: Float64Array, product: Float64Array): void {
  const { fine, coarse } = transfer;
  const response = vectorFor(coarse);
  for (let phase = 0; phase < 9; phase++) {
    forEveryThird(coarse, phase, (slot) => (response[slot] = 1));
    prolong(transfer, response, spread.fill(0));
    multiply(fine, spread, product);
    restrict(transfer, product, response);
    forEveryThird(coarse, phase, (slot) => {
      coarse.diagonal[slot] = response[slot];
      coarse.east[slot] = -response[slot + 1];
      coarse.north[slot] = -response[slot + coarse.stride];
      coarse.northEast[slot] = -response[slot + coarse.stride + 1];
      coarse.northWest[slot] = -response[slot + coarse.stride - 1];
    });
    response.fill(0);
  }
}

/** The two vectors, of the fine grid's size, are used as workspace. */
export function coarsen(fine: Stencil, first: Float64Array, second: Float64Array): Transfer {
  const coarse = emptyStencil(Math.ceil(fine.columns / 2), Math.ceil(fine.rows / 2), 9);
  const transfer = { fine, coarse, weights: new Float32Array(8 * coarse.diagonal.length) };
  setWeights(transfer);
  setCoarseOperator(transfer, first, second);
  return transfer;
}
