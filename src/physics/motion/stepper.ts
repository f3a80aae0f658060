// Gauss–Lobatto collocation of order 14, solved by iteration, with the step set by the last term of the polynomial.
import { norm } from '../vector.ts';
import {
  INVERSE_GAPS,
  NODES,
  OF_VELOCITY,
  STRIDE,
  TERMS,
  weighNodes,
  WEIGHTS,
  type Step,
} from './collocation.ts';
import { accelerate, cloudOf, survey, type Cloud } from './forces.ts';
import type { Body } from './system.ts';

export interface Accuracy {
  /** The polynomial's last term, as a fraction of the acceleration. The error of a step is about its square. */
  lastTerm: number;
  /** The fractional change at which iterating stops. */
  settled: number;
  /** Radians that a trail turns between its points. */
  bend: number;
}

export const PRECISE: Accuracy = { lastTerm: 1e-5, settled: 1e-14, bend: 0.012 };
/** For watching a crowd. */
export const QUICK: Accuracy = { lastTerm: 0.05, settled: 1e-4, bend: 0.1 };

const MOST_SWEEPS = 12;
const MOST_GROWTH = 3;
/** An iteration that stops improving below this has met rounding error. */
const NOISE = 1e-9;
const FRICTIONLESS = weighNodes(0);
const extrapolated = new Float64Array(TERMS);

export class Stepper {
  time: number;
  /** Each body's distance to the nearest other charge, as the last step began. */
  readonly gaps: Float64Array;
  private readonly accuracy: Accuracy;
  private readonly cloud: Cloud;
  private readonly rates: Float64Array;
  /** Bodies with the same γ share their weights. */
  private readonly weightsByRate = new Map<number, Float64Array>();
  private readonly weights: Float64Array[];
  private readonly data: Float64Array;
  /** What rounding has dropped from each coordinate of the base. */
  private readonly dropped: Float64Array;
  private readonly shift: Float64Array;
  private readonly acceleration: Float64Array;
  private readonly previous: Float64Array;
  private readonly pulls: Float64Array;
  private next: number;
  /** The length of the step whose terms are still in `data`; 0 if they are no guide to the next. */
  private last = 0;

  constructor(bodies: Body[], anchors: Float64Array, drag: number, time: number, accuracy: Accuracy) {
    const size = 3 * bodies.length;
    this.time = time;
    this.accuracy = accuracy;
    this.cloud = cloudOf(bodies, anchors);
    this.rates = new Float64Array(bodies.map(({ mass, members }) => (drag * members.length) / mass));
    for (const rate of this.rates) if (rate > 0) this.weightsByRate.set(rate, weighNodes(0));
    this.weights = Array.from(this.rates, (rate) => this.weightsByRate.get(rate) ?? FRICTIONLESS);
    this.data = new Float64Array(size * STRIDE);
    this.dropped = new Float64Array(size);
    this.shift = new Float64Array(size);
    this.acceleration = new Float64Array(size);
    this.previous = new Float64Array(size);
    this.pulls = new Float64Array(bodies.length);
    this.gaps = new Float64Array(bodies.length);
    for (let i = 0; i < size; i++) this.data[i * STRIDE + TERMS] = bodies[Math.floor(i / 3)].velocity[i % 3];
    survey(this.cloud, this.pulls, this.gaps);
    const times = bodies.map(({ velocity }, i) =>
      Math.min(this.gaps[i] / norm(velocity), Math.sqrt(this.gaps[i] / this.pulls[i])),
    );
    this.next = 0.05 * Math.min(...times);
  }

  /** Takes one step, which ends at `until` at the latest. Its data lasts until the next. Null if no step is short enough. */
  step(until: number): Step | null {
    const { data, cloud, acceleration } = this;
    this.moveOn();
    survey(cloud, this.pulls, this.gaps);
    accelerate(cloud, this.dropped, acceleration);
    for (let i = 0; i < acceleration.length; i++) data[i * STRIDE + TERMS + 1] = cloud.base[i];
    let length = Math.min(this.next, until - this.time);
    this.predict(length);
    while (length > 0) {
      const growth = this.solve(length)
        ? (this.accuracy.lastTerm / this.lastTerm()) ** (1 / (TERMS - 1))
        : 0.3;
      if (growth > 0.7) {
        const start = this.time;
        this.time = length === until - start ? until : start + length;
        this.next = length * Math.min(growth, MOST_GROWTH);
        this.last = length;
        return { start, length, data, rates: this.rates };
      }
      length *= Math.max(0.1, growth || 0);
      for (let i = 0; i < acceleration.length; i++) data.fill(0, i * STRIDE + 1, i * STRIDE + TERMS);
    }
    return null;
  }

  /** Carries positions and velocities to the end of the last step. */
  private moveOn(): void {
    const { data, last, shift, dropped } = this;
    const { base } = this.cloud;
    if (last === 0) return;
    this.shiftTo(TERMS - 1, last);
    for (let i = 0; i < base.length; i++) {
      const weights = this.weights[(i / 3) | 0];
      const at = (TERMS - 1) * WEIGHTS + OF_VELOCITY;
      let sum = 0;
      for (let k = TERMS - 1; k >= 0; k--) sum += weights[at + k] * data[i * STRIDE + k];
      data[i * STRIDE + TERMS] = weights[at + TERMS] * data[i * STRIDE + TERMS] + last * sum;
      const moved = base[i] + shift[i];
      dropped[i] = shift[i] - (moved - base[i]);
      base[i] = moved;
    }
  }

  /** A first guess at the terms, from the last step's polynomial carried on. */
  private predict(length: number): void {
    const { data, acceleration } = this;
    const ratio = this.last > 0 ? length / this.last : 0;
    for (let i = 0; i < acceleration.length; i++) {
      const row = i * STRIDE;
      for (let node = 0; node < TERMS; node++) {
        const fraction = 1 + ratio * NODES[node];
        let value = 0;
        for (let k = TERMS - 1; k >= 0; k--) value = value * (fraction - NODES[k]) + data[row + k];
        for (let k = 0; k < node; k++) value = (value - extrapolated[k]) * INVERSE_GAPS[node * TERMS + k];
        extrapolated[node] = value;
      }
      data[row] = acceleration[i];
      for (let k = 1; k < TERMS; k++) data[row + k] = extrapolated[k];
    }
  }

  private shiftTo(node: number, length: number): void {
    const { data, shift, dropped } = this;
    const at = node * WEIGHTS;
    for (let i = 0, row = 0; i < shift.length; i++, row += STRIDE) {
      const weights = this.weights[(i / 3) | 0];
      let sum = 0;
      for (let k = TERMS - 1; k >= 0; k--) sum += weights[at + k] * data[row + k];
      shift[i] = dropped[i] + length * (weights[at + TERMS] * data[row + TERMS] + length * sum);
    }
  }

  /** Improves the terms until they agree with the motion that they cause. False if they do not settle. */
  private solve(length: number): boolean {
    const { data, acceleration, previous, pulls } = this;
    for (const [rate, weights] of this.weightsByRate) weighNodes(rate * length, weights);
    for (let sweep = 0, before = Infinity; sweep < MOST_SWEEPS; sweep++) {
      for (let node = 1; node < TERMS; node++) {
        this.shiftTo(node, length);
        accelerate(this.cloud, this.shift, acceleration);
        for (let i = 0, row = 0; i < acceleration.length; i++, row += STRIDE) {
          let term = acceleration[i];
          for (let k = 0; k < node; k++) term = (term - data[row + k]) * INVERSE_GAPS[node * TERMS + k];
          data[row + node] = term;
        }
      }
      let change = 0;
      for (let i = 0; i < acceleration.length; i++) {
        change = Math.max(change, Math.abs(acceleration[i] - previous[i]) / (pulls[(i / 3) | 0] || 1));
        previous[i] = acceleration[i];
      }
      if (sweep === 0) continue;
      if (change <= this.accuracy.settled) return true;
      if (!(change < before)) return change < NOISE;
      before = change;
    }
    return false;
  }

  private lastTerm(): number {
    let largest = 0;
    for (let i = 0; i < this.shift.length; i++)
      largest = Math.max(
        largest,
        Math.abs(this.data[i * STRIDE + TERMS - 1]) / (this.pulls[(i / 3) | 0] || 1),
      );
    return largest;
  }
}
