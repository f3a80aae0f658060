// Carriers relaxing by overdamped motion, one frame at a time. The time step grows geometrically, as the
// motion slows, and a step is shortened until the energy falls.
import { planarDistance, type Vec2 } from '../../vector.ts';
import type { Equilibrium } from '../equilibrium.ts';
import { LINE_CONSTANT, sumOf, type LineSource } from '../system.ts';
import { deepPoints, placeCloud, placeSaved } from './cloud.ts';
import { cornerHops } from './cornerHop.ts';
import { environmentOf, type Environment } from './environment.ts';
import { enhancement, unitPotential, unitStiffness, type ForceLaw } from './forceLaw.ts';
import { applyMoves, emptyMoves, planMoves, type Moment, type Moves } from './moves.ts';
import { mutualForces } from './pairSum.ts';
import { emptyArrangement, INSIDE, type Arrangement, type Swarm } from './swarm.ts';

export interface CarrierRequest {
  conductor: number;
  count: number;
  /** The centre of the cloud. One is found if this is left out or is not in the metal. */
  start?: Vec2;
  /** Positions to resume from. They are used only if they fit the conductor. */
  saved?: Vec2[];
}

interface CarrierOptions {
  /** Of the cloud, relative to carriers spread through all the metal. */
  startDensity: number;
  forceExponent: number;
}

interface CarrierFrame {
  step: number;
  /** x and y of each carrier in turn, conductor by conductor. Every frame has its own array. */
  positions: Float64Array;
  /** J/m, with the potential of a line charge zero at 1 m. */
  energy: number;
  /** m, in this step. */
  largestMove: number;
  /** V/m: the median over fixed points deep in the metal, which a passing carrier does not disturb. */
  fieldInside: number;
  /** How many are not on a surface. */
  inside: number;
  /** True if carriers passed round a corner in this step, when they can move by a whole place or more. */
  hopped: boolean;
  settled: boolean;
}

interface State extends Moment {
  /** Line charges, and the charge induced on conductors without carriers. */
  sources: LineSource[];
}

/** The first step moves carriers by about this fraction of the cloud's radius. */
const FIRST_STRIDE = 0.03;
/** Of the time step, in each frame. It is twice the first stride because a cloud's radius goes as √t. */
const GROWTH = 1.06;
/** No carrier moves by more than this fraction of its conductor's size in a frame. */
const LONGEST_STRIDE = 0.015;
/** A frame is calm if no carrier moves by this fraction of the distance to its neighbour. */
const CALM = 1e-3;
const CALM_FRAMES = 10;
/** Hops are tried every few frames once only this fraction is still inside, and always before settling. */
const STRAGGLERS = 0.1;
const HOP_INTERVAL = 6;
/** Until only this fraction is inside, no hop may leap over bare surface that the carriers have yet to reach. */
const LAST_STRAGGLERS = 0.01;
const LONGEST_EARLY_HOP = 0.06;
/** Drag no longer sets the pace once it is this fraction of the stiffness between neighbours. */
const CREEP = 0.05;
/** Relative to the stiffness across the conductor. It keeps a chain that could slide freely solvable. */
const LEAST_DRAG = 1e-3;
const MOST_HALVINGS = 24;

function swarmsOf({ surfaces }: Equilibrium, requests: CarrierRequest[]): Swarm[] {
  let end = 0;
  return requests.map(({ conductor, count }) => {
    const own = surfaces.filter((surface) => surface.conductor === conductor);
    const { min, max } = own[0].outline.bounds;
    const strength = (LINE_CONSTANT * sumOf(own, ({ charge }) => charge)) / count;
    const outlines = own.map(({ outline }) => outline);
    return { conductor, first: end, end: (end += count), strength, outlines, size: planarDistance(min, max) };
  });
}

const lengthAt = (vectors: Float64Array, i: number): number =>
  Math.sqrt(vectors[2 * i] ** 2 + vectors[2 * i + 1] ** 2);

function longest(vectors: Float64Array, { first, end }: Swarm): number {
  let most = 0;
  for (let i = first; i < end; i++) most = Math.max(most, lengthAt(vectors, i));
  return most;
}

/** Free carriers are held to the limit one by one, and sliding ones all together, to keep their spacing. */
function limitStrides(shifts: Float64Array, sliding: Uint8Array, swarm: Swarm, limit: number): void {
  let slide = limit;
  for (let i = swarm.first; i < swarm.end; i++) if (sliding[i]) slide = Math.max(slide, lengthAt(shifts, i));
  for (let i = swarm.first; i < swarm.end; i++) {
    const part = limit / (sliding[i] ? slide : Math.max(limit, lengthAt(shifts, i)));
    shifts[2 * i] *= part;
    shifts[2 * i + 1] *= part;
  }
}

/** 1/Δt for the first step, from the cloud's radius and the part of the force that the walls do not take. */
function firstDrag(swarm: Swarm, state: State, law: ForceLaw): number {
  const { positions } = state.arrangement;
  const least = unitStiffness(law, swarm.size ** 2);
  const overwhelming = 1e12 * least;
  const moves = emptyMoves(positions.length / 2);
  planMoves(swarm, state, law, overwhelming, moves);
  const [x, y] = positions.subarray(2 * swarm.first);
  let spread = 0;
  let force = 0;
  for (let i = swarm.first; i < swarm.end; i++) {
    spread += (positions[2 * i] - x) ** 2 + (positions[2 * i + 1] - y) ** 2;
    force += (moves.shifts[2 * i] ** 2 + moves.shifts[2 * i + 1] ** 2) * overwhelming ** 2;
  }
  return Math.max(least, Math.sqrt(force / (spread || swarm.size ** 2)) / FIRST_STRIDE);
}

/** Deterministic: the same equilibrium, requests and options always give the same frames. */
export class Relaxation {
  readonly equilibrium: Equilibrium;
  readonly swarms: Swarm[];
  readonly law: ForceLaw;
  /** Conductors whose saved positions did not fit, and which started afresh. */
  readonly restarted: number[] = [];
  state: State;
  frame: CarrierFrame;
  private readonly environment: Environment;
  private readonly samples: Vec2[];
  /** 1/Δt of each swarm. */
  private readonly drags: number[];
  private lastMove: Float64Array;
  /** The fraction of the planned move that is tried first. */
  private gain = 1;
  /** Frames for which the carriers have kept going the same way. */
  private run = 0;
  private calmFrames = 0;

  /** Every conductor requested must have a net charge to share out. */
  constructor(equilibrium: Equilibrium, requests: CarrierRequest[], options: CarrierOptions) {
    this.equilibrium = equilibrium;
    this.swarms = swarmsOf(equilibrium, requests);
    this.law = {
      exponent: options.forceExponent,
      range: Math.max(...this.swarms.map(({ size }) => size), 0) || 1,
    };
    this.environment = environmentOf(equilibrium, this.swarms, this.law.range);
    this.samples = this.swarms.flatMap(deepPoints);
    const arrangement = emptyArrangement(sumOf(requests, ({ count }) => count));
    requests.forEach(({ conductor, start, saved }, k) => {
      if (saved && placeSaved(arrangement, this.swarms[k], saved)) return;
      if (saved) this.restarted.push(conductor);
      placeCloud(arrangement, this.swarms[k], options.startDensity, start);
    });
    this.state = this.evaluate(arrangement);
    this.drags = this.swarms.map((swarm) => firstDrag(swarm, this.state, this.law));
    this.lastMove = new Float64Array(arrangement.positions.length);
    this.frame = { ...this.describe(this.lastMove), step: 0, hopped: false, settled: requests.length === 0 };
  }

  /** Advances by one frame. Once settled, it returns the same frame. */
  step(): CarrierFrame {
    if (this.frame.settled) return this.frame;
    const before = this.state.arrangement.positions;
    const resting = this.calmFrames >= CALM_FRAMES;
    const hopped = (resting || this.hopIsDue()) && this.hop(resting);
    const moved = this.advance();
    const calm = moved === null ? CALM_FRAMES : moved < CALM ? this.calmFrames + 1 : 0;
    this.calmFrames = hopped ? 0 : calm;
    const move = this.state.arrangement.positions.map((value, i) => value - before[i]);
    this.frame = {
      ...this.describe(move),
      step: this.frame.step + 1,
      hopped,
      settled: resting && this.calmFrames >= CALM_FRAMES,
    };
    return this.frame;
  }

  /** The line charges, and the charge that carriers at these positions induce on the other conductors. */
  sourcesAt(positions: Float64Array): LineSource[] {
    if (positions === this.frame.positions) return this.state.sources;
    const unused = { energy: 0, field: new Float64Array(positions.length), nearest: new Float64Array() };
    return this.environment.act(positions, unused);
  }

  private evaluate(arrangement: Arrangement): State {
    const forces = mutualForces(this.swarms, arrangement.positions, this.law);
    return { arrangement, forces, sources: this.environment.act(arrangement.positions, forces) };
  }

  /** The last move is carried on in part, as in Nesterov's method, once drag no longer sets the pace. */
  private shiftsFor({ shifts: planned, sliding }: Moves): Float64Array {
    const momentum = this.run / (this.run + 3);
    const shifts = planned.map((shift, i) => this.gain * shift + momentum * this.lastMove[i]);
    for (const swarm of this.swarms) {
      limitStrides(shifts, sliding, swarm, this.gain * LONGEST_STRIDE * swarm.size);
    }
    return shifts;
  }

  /** Null if no move, however short, lowers the energy. */
  private descend(moves: Moves): State | null {
    for (let halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      const shifts = this.shiftsFor(moves);
      const trial = emptyArrangement(moves.sliding.length);
      for (const swarm of this.swarms) applyMoves(swarm, this.state.arrangement, moves, shifts, trial);
      const next = this.evaluate(trial);
      if (next.forces.energy < this.state.forces.energy) return next;
      if (this.run === 0) this.gain /= 2;
      this.run = 0;
    }
    return null;
  }

  /** Takes one step of the motion. Returns what `adaptPace` does, or null if the carriers cannot move. */
  private advance(): number | null {
    const before = this.state.arrangement.positions;
    const moves = emptyMoves(before.length / 2);
    this.swarms.forEach((swarm, k) => planMoves(swarm, this.state, this.law, this.drags[k], moves));
    const next = this.descend(moves);
    if (!next) {
      this.gain = 1;
      return null;
    }
    this.state = next;
    this.lastMove = next.arrangement.positions.map((value, i) => value - before[i]);
    return this.adaptPace(moves);
  }

  private hopIsDue(): boolean {
    const { inside, hopped, step, positions } = this.frame;
    return inside <= (STRAGGLERS * positions.length) / 2 && (hopped || step % HOP_INTERVAL === 0);
  }

  /** False if no hop round corners lowers the energy. */
  private hop(resting: boolean): boolean {
    const { positions, inside } = this.frame;
    const spreading = !resting && inside > (LAST_STRAGGLERS * positions.length) / 2;
    for (const swarm of this.swarms) {
      for (const trial of cornerHops(swarm, this.state.arrangement, this.equilibrium.surfaces)) {
        const move = trial.positions.map((value, i) => value - positions[i]);
        if (spreading && longest(move, swarm) > LONGEST_EARLY_HOP * swarm.size) continue;
        const next = this.evaluate(trial);
        if (!(next.forces.energy < this.state.forces.energy)) continue;
        this.state = next;
        this.run = 0;
        return true;
      }
    }
    return false;
  }

  /** Returns the largest last move, as a fraction of that carrier's distance from its neighbour. */
  private adaptPace({ shifts }: Moves): number {
    const { nearest } = this.state.forces;
    let unrest = 0;
    let creeping = true;
    this.swarms.forEach(({ first, end, size }, k) => {
      let squaredSpacing = 0;
      let own = 0;
      let hurried = 0;
      for (let i = first; i < end; i++) {
        squaredSpacing += nearest[i] / (end - first);
        own = Math.max(own, lengthAt(this.lastMove, i) / Math.sqrt(nearest[i]));
        if (lengthAt(shifts, i) > LONGEST_STRIDE * size) hurried++;
      }
      unrest = Math.max(unrest, own);
      creeping &&= this.drags[k] < CREEP * unitStiffness(this.law, squaredSpacing);
      if (hurried <= (end - first) / 5) this.drags[k] /= own < 10 * CALM ? 2 : GROWTH;
      this.drags[k] = Math.max(this.drags[k], LEAST_DRAG * unitStiffness(this.law, size * size));
    });
    this.run = creeping ? this.run + 1 : 0;
    this.gain = Math.min(1, 1.2 * this.gain);
    return unrest;
  }

  /** V and E of the carriers where they are now, and of all that they feel. Null on a line charge. */
  probe([x, y]: Vec2): { V: number | null; E: Vec2 | null } {
    const { positions } = this.state.arrangement;
    let ex = this.environment.uniformField[0];
    let ey = this.environment.uniformField[1];
    let V = this.equilibrium.spaces[0].constant - ex * x - ey * y;
    for (const source of this.state.sources) {
      const squared = (x - source.x) ** 2 + (y - source.y) ** 2;
      ex += (source.strength * (x - source.x)) / squared;
      ey += (source.strength * (y - source.y)) / squared;
      V -= (source.strength * Math.log(squared)) / 2;
    }
    for (const { first, end, strength } of this.swarms) {
      for (let i = first; i < end; i++) {
        const dx = x - positions[2 * i];
        const dy = y - positions[2 * i + 1];
        const squared = dx * dx + dy * dy;
        if (squared === 0) continue;
        const weight = (strength * enhancement(this.law, squared)) / squared;
        ex += weight * dx;
        ey += weight * dy;
        V += strength * unitPotential(this.law, squared);
      }
    }
    return Number.isFinite(V) ? { V, E: [ex, ey] } : { V: null, E: null };
  }

  private describe(move: Float64Array): Omit<CarrierFrame, 'step' | 'hopped' | 'settled'> {
    const { arrangement, forces } = this.state;
    const fields = this.samples
      .map((point) => Math.hypot(...(this.probe(point).E ?? [0])))
      .sort((a, b) => a - b);
    return {
      positions: arrangement.positions.slice(),
      energy: forces.energy / LINE_CONSTANT,
      largestMove: Math.max(0, ...this.swarms.map((swarm) => longest(move, swarm))),
      fieldInside: fields[fields.length >> 1] ?? 0,
      inside: arrangement.walls.reduce((count, wall) => count + (wall === INSIDE ? 1 : 0), 0),
    };
  }
}
