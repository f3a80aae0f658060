// V near a surface, where differences between nodes would reach through it. A harmonic cubic is fitted by
// least squares to the nodes on this side of the surface, and to the points where their edges meet it.
import type { Vec2 } from '../vector.ts';
import { nodePoint, nodeX, nodeY, neighbourOf, STEPS } from './grid.ts';
import { permittivityAt } from './permittivity.ts';
import { voltageOn } from './problem.ts';
import type { Potential } from './solve.ts';
import { firstHit, isMetal } from './surfaces.ts';

/** Where the edge from a node first meets a surface. */
interface Stop {
  fraction: number;
  point: Vec2;
  V: number;
  onMetal: boolean;
}

export interface Sample {
  V: number;
  E: Vec2;
}

/** In nodes, each way. */
const REACH = 2;
const WIDTH = 2 * REACH + 1;
/** 1, then the real and imaginary parts of z, z² and z³. */
const TERMS = 7;
/** Keeps at zero the terms that the data leave open, the highest most firmly. */
const RIDGE = [1e-13, 1e-11, 1e-11, 1e-6, 1e-6, 1e-4, 1e-4];
const METAL_WEIGHT = 4;
/** V on an interface is only estimated, so it decides nothing that the nodes can. */
const INTERFACE_WEIGHT = 1e-4;

interface Cache {
  stops: Map<number, Stop | null>;
  fits: Map<number, number[]>;
}

const caches = new WeakMap<Potential, Cache>();

function cacheOf(potential: Potential): Cache {
  let cache = caches.get(potential);
  if (!cache) caches.set(potential, (cache = { stops: new Map(), fits: new Map() }));
  return cache;
}

function findStop(
  { problem, grid, surfaces, values, owners }: Potential,
  node: number,
  next: number,
): Stop | null {
  const [from, to] = [nodePoint(grid, node), nodePoint(grid, next)];
  const hit = firstHit(surfaces, from, to, problem.electrodes[owners[node]] ? isMetal : undefined);
  if (!hit) return null;
  const { fraction, point } = hit;
  const metal = isMetal(hit.rim) ? hit : firstHit(surfaces, from, to, isMetal);
  const electrode = problem.electrodes[metal?.rim.electrode ?? -1];
  const endVoltage = metal ? voltageOn(electrode, ...metal.point) : values[next];
  if (metal === hit) return { fraction, point, V: endVoltage, onMetal: true };

  // The two media share the drop along the edge as capacitors in series do.
  const end = metal?.fraction ?? 1;
  const elastance = (start: number, stop: number): number => {
    const t = (start + stop) / 2;
    return (
      (stop - start) /
      permittivityAt(problem, [from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1])])
    );
  };
  const near = elastance(0, fraction);
  const share = near / (near + elastance(fraction, end) || 1);
  return { fraction, point, V: values[node] + share * (endVoltage - values[node]), onMetal: false };
}

/** Where the edge from a node to a neighbour meets a surface; null if it meets none. */
export function stopBetween(potential: Potential, node: number, next: number): Stop | null {
  const { grid, surfaces } = potential;
  // An edge borders the cell of its lower node, except along the top and right walls.
  const lower = Math.min(node, next);
  const isLast = lower % grid.columns === grid.columns - 1 || lower >= grid.columns * (grid.rows - 1);
  if (!isLast && !surfaces.isCut[lower]) return null;
  const { stops } = cacheOf(potential);
  const key = 4 * node + (next > node ? 0 : 2) + (Math.abs(next - node) === 1 ? 0 : 1);
  let stop = stops.get(key);
  if (stop === undefined) stops.set(key, (stop = findStop(potential, node, next)));
  return stop;
}

/** The normal equations, each row ending in its right-hand side. Only the upper triangle is kept. */
const equations = new Float64Array(TERMS * (TERMS + 1));
const basis = new Float64Array(TERMS + 1);
const reached = new Uint8Array(WIDTH * WIDTH);

function addPoint(u: number, v: number, value: number, trust: number): void {
  basis[0] = 1;
  basis[1] = u;
  basis[2] = v;
  basis[3] = u * u - v * v;
  basis[4] = 2 * u * v;
  basis[5] = u * basis[3] - v * basis[4];
  basis[6] = u * basis[4] + v * basis[3];
  basis[7] = value;
  const spread = 1 + u * u + v * v;
  const weight = trust / (spread * spread);
  for (let i = 0; i < TERMS; i++) {
    const weighted = weight * basis[i];
    for (let j = i; j <= TERMS; j++) equations[i * (TERMS + 1) + j] += weighted * basis[j];
  }
}

/** Gaussian elimination, which needs no pivoting because the matrix is positive definite. */
function solveEquations(): number[] {
  const width = TERMS + 1;
  for (let i = 0; i < TERMS; i++) {
    equations[i * width + i] += RIDGE[i];
    for (let row = i + 1; row < TERMS; row++) {
      const factor = equations[i * width + row] / equations[i * width + i];
      for (let j = row; j <= TERMS; j++) equations[row * width + j] -= factor * equations[i * width + j];
    }
  }
  const terms = RIDGE.slice();
  for (let i = TERMS - 1; i >= 0; i--) {
    let sum = equations[i * width + TERMS];
    for (let j = i + 1; j < TERMS; j++) sum -= equations[i * width + j] * terms[j];
    terms[i] = sum / equations[i * width + i];
  }
  return terms;
}

const cellSize = ({ grid }: Potential): number => Math.max(grid.dx, grid.dy);

/** Nodes are reached only by steps away from the anchor, so that none is taken from round the tip of a foil. */
function fitAround(potential: Potential, anchor: number): number[] {
  const { grid, values } = potential;
  const [x, y] = nodePoint(grid, anchor);
  const size = cellSize(potential);
  equations.fill(0);
  reached.fill(0);
  const visit = (node: number, across: number, up: number): void => {
    reached[(up + REACH) * WIDTH + across + REACH] = 1;
    addPoint((across * grid.dx) / size, (up * grid.dy) / size, values[node] - values[anchor], 1);
    for (let direction = 0; direction < 4; direction++) {
      const next = neighbourOf(potential.grid, node, direction);
      const i = across + STEPS[direction][0];
      const j = up + STEPS[direction][1];
      if (next === null || Math.abs(i) > REACH || Math.abs(j) > REACH) continue;
      const stop = stopBetween(potential, node, next);
      if (stop) {
        const trust = stop.onMetal ? METAL_WEIGHT : INTERFACE_WEIGHT;
        addPoint((stop.point[0] - x) / size, (stop.point[1] - y) / size, stop.V - values[anchor], trust);
      } else if (i * i + j * j > across * across + up * up && !reached[(j + REACH) * WIDTH + i + REACH]) {
        visit(next, i, j);
      }
    }
  };
  visit(anchor, 0, 0);
  return solveEquations();
}

/** V and E at a point, continued from a nearby node that is outside the metal and in the same medium. */
export function continuedFrom(potential: Potential, anchor: number, x: number, y: number): Sample {
  const { fits } = cacheOf(potential);
  let c = fits.get(anchor);
  if (!c) fits.set(anchor, (c = fitAround(potential, anchor)));
  const size = cellSize(potential);
  const u = (x - nodeX(potential.grid, anchor)) / size;
  const v = (y - nodeY(potential.grid, anchor)) / size;
  const real = u * u - v * v;
  const imaginary = 2 * u * v;
  const cubic = c[5] * (u * real - v * imaginary) + c[6] * (u * imaginary + v * real);
  return {
    V: potential.values[anchor] + c[0] + c[1] * u + c[2] * v + c[3] * real + c[4] * imaginary + cubic,
    E: [
      -(c[1] + 2 * (c[3] * u + c[4] * v) + 3 * (c[5] * real + c[6] * imaginary)) / size,
      -(c[2] + 2 * (c[4] * u - c[3] * v) + 3 * (c[6] * real - c[5] * imaginary)) / size,
    ],
  };
}
