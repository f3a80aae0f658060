import type { Vec3 } from '../vector.ts';
import { readStep, type Step } from './collocation.ts';
import type { Particle } from './system.ts';

/** Radians that a path turns between the points that are kept. A long trail grows coarser, to bound its size. */
const COARSEST = 0.2;
const POINTS_TO_DOUBLE = 3000;
const MOST_IN_A_STEP = 32;

const state = new Float64Array(6);

/** A particle's path as a polyline: close points where it turns, and few where it runs straight. */
export class Trail {
  readonly times = [0];
  /** x, y, z of each point in turn. */
  readonly points: number[];
  /** The direction of travel at the last point; zero while there is none. */
  private readonly heading = new Float64Array(3);

  private readonly finest: number;

  /** `finest` is the turn between points at first, in radians. */
  constructor({ position, velocity }: Particle, finest: number) {
    this.finest = finest;
    this.points = [...position];
    state.set(velocity, 3);
    this.head();
  }

  /** Follows a body through a step, or to the fraction of it at which it `meets` something. */
  extend(step: Step, body: number, meets: number | undefined, offset: Vec3): void {
    const end = meets ?? 1;
    readStep(step, body, end, state);
    const bend = Math.min(COARSEST, this.finest * (1 + this.times.length / POINTS_TO_DOUBLE));
    const turn = this.turn(bend);
    if (turn < bend && meets === undefined) return;
    const count = Math.min(MOST_IN_A_STEP, Math.round(turn / bend) || 1);
    for (let i = 1; i <= count; i++) {
      readStep(step, body, (end * i) / count, state);
      this.times.push(step.start + (step.length * end * i) / count);
      this.points.push(state[0] + offset[0], state[1] + offset[1], state[2] + offset[2]);
    }
    this.head();
  }

  /** How many points come before a time. */
  countBefore(time: number): number {
    let [low, high] = [0, this.times.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.times[middle] < time) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private head(): void {
    const speed = Math.sqrt(state[3] ** 2 + state[4] ** 2 + state[5] ** 2) || 1;
    for (let axis = 0; axis < 3; axis++) this.heading[axis] = state[3 + axis] / speed;
  }

  /** Since the last point. Starting and stopping count as a `bend` or two. */
  private turn(bend: number): number {
    const [x, y, z] = this.heading;
    const speed = Math.sqrt(state[3] ** 2 + state[4] ** 2 + state[5] ** 2);
    if (speed === 0) return x || y || z ? bend : 0;
    if (!x && !y && !z) return 2 * bend;
    return Math.acos(Math.max(-1, Math.min(1, (x * state[3] + y * state[4] + z * state[5]) / speed)));
  }
}
