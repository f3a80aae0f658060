import { traceStreamline, type DirectionField, type StreamlineAccuracy } from '../numerics/streamline.ts';
import { addScaled, distance, scale, type Vec3 } from '../vector.ts';
import { netCharge, type Source } from './coulomb.ts';
import { exactFieldSum, quickFieldSum, type FieldSum } from './fieldSum.ts';

/** The ball within which lines are wanted. They are followed beyond it for as long as they may come back. */
export interface Region {
  center: Vec3;
  radius: number;
}

export interface LineAccuracy extends StreamlineAccuracy {
  /** Quicker, and good enough for a draft. */
  singlePrecision?: boolean;
}

export interface TracedLine {
  /** x, y, z of each point in turn, in the order traced. */
  points: number[];
  /** Where it ended: the place of a source in the list, or neither at a source. */
  end: number | 'infinity' | 'null';
}

/** A line of a neutral system that is this many system radii away is taken never to return. */
const FARTHEST_RETURN = 3000;

/**
 * The radius around each source within which its own field is 400 times that of all the others, so
 * that lines there are radial. Lines start and end on these small spheres.
 */
function coreRadii(sources: Source[], region: Region): Float64Array {
  return Float64Array.from(sources, (source) => {
    let others = 0;
    let nearest = Infinity;
    for (const other of sources) {
      if (other === source) continue;
      const separation = distance(source.position, other.position);
      others += Math.abs(other.q) / (separation * separation);
      nearest = Math.min(nearest, separation);
    }
    return Math.min(0.05 * Math.sqrt(Math.abs(source.q) / others), 0.05 * nearest, 0.005 * region.radius);
  });
}

/** Traces single field lines of a set of point charges, which must not be empty. */
export class LineTracer implements DirectionField {
  readonly cores: Float64Array;
  /** x, y, z and charge of each source, the charge in units of the largest. */
  private readonly packed: Float64Array;
  private readonly sum: FieldSum;
  private readonly accuracy: LineAccuracy;
  private readonly centroid: Vec3;
  private readonly netSign: number;
  /** Beyond this radius the net charge outweighs every other multipole, so lines along it leave for good. */
  private readonly escapeRadius: number;
  private readonly farthestRadius: number;
  private sense = 1;
  private end: TracedLine['end'] = 'infinity';

  constructor(sources: Source[], region: Region, accuracy: LineAccuracy) {
    const largest = Math.max(...sources.map(({ q }) => Math.abs(q)));
    const total = sources.reduce((sum, { q }) => sum + Math.abs(q), 0);
    const net = netCharge(sources);
    this.accuracy = accuracy;
    this.cores = coreRadii(sources, region);
    this.packed = Float64Array.from(sources.flatMap(({ q, position }) => [...position, q / largest]));
    this.centroid = sources.reduce<Vec3>(
      (sum, { q, position }) => addScaled(sum, position, Math.abs(q) / total),
      [0, 0, 0],
    );
    const extent = Math.max(...sources.map(({ position }) => distance(position, this.centroid)));
    const outOfSight = region.radius + distance(region.center, this.centroid);
    this.sum = accuracy.singlePrecision
      ? quickFieldSum(this.packed, this.centroid, extent || outOfSight)
      : exactFieldSum(this.packed);
    this.netSign = Math.sign(net);
    this.farthestRadius = Math.max(FARTHEST_RETURN * extent, 3 * outOfSight);
    this.escapeRadius = Math.max(outOfSight, (4 * extent * total) / Math.abs(net));
  }

  /** Follows E from `start` if `sense` is +1, and goes against it if −1. */
  trace(start: Vec3, sense: number): TracedLine {
    this.sense = sense;
    this.end = 'infinity';
    const { points, stalled } = traceStreamline(this, start, this.accuracy);
    return { points, end: stalled ? 'null' : this.end };
  }

  /** The line that leaves a source in a direction, traced away from the source whatever its sign. */
  traceFrom(source: number, direction: Vec3): TracedLine {
    const [x, y, z, q] = this.packed.subarray(4 * source, 4 * source + 4);
    return this.trace(addScaled(scale(direction, this.cores[source]), [x, y, z], 1), Math.sign(q));
  }

  direction(x: number, y: number, z: number, out: Float64Array, at: number): void {
    this.sum(x, y, z, out, at);
    const size = Math.sqrt(out[at] * out[at] + out[at + 1] * out[at + 1] + out[at + 2] * out[at + 2]);
    const factor = this.sense / (size || Infinity);
    out[at] *= factor;
    out[at + 1] *= factor;
    out[at + 2] *= factor;
  }

  reach(state: Float64Array): number {
    const { packed, centroid } = this;
    const radius = Math.sqrt(
      (state[0] - centroid[0]) ** 2 + (state[1] - centroid[1]) ** 2 + (state[2] - centroid[2]) ** 2,
    );
    if (radius > this.farthestRadius || (this.sense === this.netSign && radius > this.escapeRadius)) return 0;

    const x = state[0];
    const y = state[1];
    const z = state[2];
    let nearest = Infinity;
    let nearestAhead = Infinity;
    let candidate = -1;
    for (let i = 0; i < packed.length; i += 4) {
      const dx = packed[i] - x;
      const dy = packed[i + 1] - y;
      const dz = packed[i + 2] - z;
      const rSquared = dx * dx + dy * dy + dz * dz;
      if (rSquared >= nearestAhead) continue;
      if (rSquared < nearest) nearest = rSquared;
      if (dx * state[3] + dy * state[4] + dz * state[5] > 0) {
        nearestAhead = rSquared;
        candidate = i;
      }
    }
    const ahead = Math.sqrt(nearestAhead);
    if (candidate >= 0 && packed[candidate + 3] * this.sense < 0 && ahead <= this.cores[candidate / 4]) {
      this.end = candidate / 4;
      return 0;
    }
    // Never far enough to step over a charge: a radial line has no error to warn of one.
    return Math.min(0.85 * ahead, 4 * Math.sqrt(nearest));
  }
}
