// The motion of free particles that act on each other, worked out as far as it is asked for.
import { add, addScaled, norm, scale, type Vec3 } from '../vector.ts';
import { readStep, STRIDE, TERMS, type Step } from './collocation.ts';
import { ContactWatch } from './contacts.ts';
import { accelerate, cloudOf, kineticEnergy, potentialEnergy } from './forces.ts';
import { Stepper, type Accuracy } from './stepper.ts';
import { afterContact, energyOf, type Stretch } from './stretch.ts';
import { vectorAt, type Body, type Contact, type Particle, type Surroundings } from './system.ts';
import { Trail } from './trail.ts';

interface FlightOptions {
  duration: number;
  accuracy: Accuracy;
  /** It gives up after this many steps. */
  mostSteps: number;
  /** Keeps every step and the trails, so that it can be read at any time and not only the latest. */
  recorded: boolean;
}

/** `particle` met the free particle, the fixed charge, the wall or the target whose index is `other`. */
export interface Encounter {
  time: number;
  kind: 'free' | 'fixed' | 'wall' | 'target';
  particle: number;
  other: number;
  /** m/s, on arrival. */
  speed: number;
}

/** In joules. The potential energy leaves out that of the fixed charges among themselves. */
export interface Energies {
  kinetic: number;
  potential: number;
  dissipated: number;
}

export type Kinematics = Pick<Particle, 'position' | 'velocity'>;

/** A fraction, and a multiple, of the steps that a flight may take. */
const TRIAL = 0.01;
const HOPELESS = 100;

const state = new Float64Array(6);

/** The index of the last entry that starts at or before a time; −1 if none does. */
function lastBy(entries: { start: number }[], time: number): number {
  let [low, high] = [-1, entries.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (entries[middle].start <= time) low = middle;
    else high = middle;
  }
  return low;
}

const bodiesIn = (bodies: Body[], step: Step, fraction: number): Body[] =>
  bodies.map(({ q, mass, members }, index) => {
    readStep(step, index, fraction, state);
    return { q, mass, members, position: vectorAt(state, 0), velocity: vectorAt(state, 3) };
  });

export class Flight {
  readonly encounters: Encounter[] = [];
  readonly trails: Trail[];
  /** The time up to which the motion is known. */
  reached = 0;
  /** It ran out of steps at `reached`. */
  gaveUp = false;
  /** m/s: the greatest speed so far, at the starts of steps. */
  topSpeed = 0;
  private readonly options: FlightOptions;
  private readonly count: number;
  private readonly fixedCount: number;
  private readonly stretches: Stretch[];
  private readonly steps: Step[] = [];
  private taken = 0;
  private reachedInTrial = 0;
  private tools?: { stepper: Stepper; watch: ContactWatch };

  constructor(particles: Particle[], world: Surroundings, options: FlightOptions) {
    const bodies = particles.map(({ q, mass, position, velocity }, index): Body => {
      this.topSpeed = Math.max(this.topSpeed, norm(velocity));
      return { q, mass, position, velocity, members: [{ index, offset: [0, 0, 0] }] };
    });
    const total = energyOf(bodies, world.anchors);
    this.options = options;
    this.count = particles.length;
    this.fixedCount = world.anchors.length / 4;
    this.stretches = [{ start: 0, bodies, world, stoppedAnchors: [], resting: new Map(), held: 0, total }];
    this.trails = options.recorded
      ? particles.map((particle) => new Trail(particle, options.accuracy.bend))
      : [];
  }

  /** True once nothing moves any more. */
  get over(): boolean {
    return this.stretches[this.stretches.length - 1].bodies.length === 0;
  }

  /** Works on until the motion is known at a time, or for at most `steps` steps. */
  advanceTo(time: number, steps = Infinity): void {
    const until = Math.min(time, this.options.duration);
    for (let left = steps; left > 0 && this.reached < until && !this.gaveUp; left--) {
      if (this.over) this.reached = this.options.duration;
      else this.takeStep();
    }
  }

  /** Each particle's position and velocity. */
  at(time: number): Kinematics[] {
    const { stretch, bodies } = this.moment(time);
    const particles: Kinematics[] = [];
    for (const [index, position] of stretch.resting) particles[index] = { position, velocity: [0, 0, 0] };
    for (const { members, position, velocity } of bodies)
      for (const { index, offset } of members)
        particles[index] = { position: add(position, offset), velocity };
    return particles;
  }

  /** Of a flight of one. A frame asks this of each of a thousand, so it builds no more than its answer. */
  loneAt(time: number): Kinematics {
    const step = time > 0 && time <= this.reached && this.steps[lastBy(this.steps, time)];
    if (step && (this.encounters.length === 0 || time < this.encounters[0].time)) {
      readStep(step, 0, Math.min(1, (time - step.start) / step.length), state);
      return { position: vectorAt(state, 0), velocity: vectorAt(state, 3) };
    }
    const resting = time >= this.encounters[0]?.time && this.stretches[1].resting.get(0);
    return resting ? { position: resting, velocity: [0, 0, 0] } : this.at(time)[0];
  }

  /** The electric force on each particle and its acceleration; null for one that has stopped. Captives share their body's. */
  pullsAt(time: number): (Record<'force' | 'acceleration', Vec3 | null> | null)[] {
    const { stretch, bodies } = this.moment(time);
    const { anchors, drag } = stretch.world;
    const electric = new Float64Array(3 * bodies.length);
    accelerate(cloudOf(bodies, anchors), new Float64Array(electric.length), electric);
    const pulls: ReturnType<Flight['pullsAt']> = Array(this.count).fill(null);
    bodies.forEach(({ mass, velocity, members }, body) => {
      const pull = vectorAt(electric, 3 * body);
      const known = Number.isFinite(norm(pull));
      const force = known ? scale(pull, mass) : null;
      const acceleration = known ? addScaled(pull, velocity, (-drag * members.length) / mass) : null;
      for (const { index } of members) pulls[index] = { force, acceleration };
    });
    return pulls;
  }

  energiesAt(time: number): Energies {
    const { stretch, bodies } = this.moment(time);
    const kinetic = kineticEnergy(bodies);
    const potential = stretch.held + potentialEnergy(bodies, stretch.world.anchors);
    const left = stretch.world.drag > 0 ? kinetic + potential : stretch.total;
    return { kinetic, potential, dissipated: Math.max(0, this.stretches[0].total - left) };
  }

  /** The bodies that are moving at a time, and the stretch that it is in. */
  private moment(time: number): { stretch: Stretch; bodies: Body[] } {
    this.advanceTo(time);
    const known = Math.min(time, this.reached);
    const stretch = this.stretches[Math.max(0, lastBy(this.stretches, known))];
    const step = this.steps[lastBy(this.steps, known)];
    if (!step || known <= stretch.start) return { stretch, bodies: stretch.bodies };
    return {
      stretch,
      bodies: bodiesIn(stretch.bodies, step, Math.min(1, (known - step.start) / step.length)),
    };
  }

  private takeStep(): void {
    const { duration, accuracy, mostSteps, recorded } = this.options;
    const { bodies, world } = this.stretches[this.stretches.length - 1];
    if (!this.tools) {
      const watch = new ContactWatch(bodies, world);
      const touching = watch.atStart();
      if (touching) return this.meet(bodies, touching);
      this.tools = { watch, stepper: new Stepper(bodies, world.anchors, world.drag, this.reached, accuracy) };
    }
    const { stepper, watch } = this.tools;
    const step = this.taken++ < mostSteps && !this.hopeless(world) && stepper.step(duration);
    if (!step) {
      this.gaveUp = true;
      return;
    }
    const met = watch.first(step, stepper.gaps);
    this.reached = met ? step.start + met.fraction * step.length : stepper.time;
    if (recorded) this.steps.push({ ...step, data: step.data.slice() });
    else this.steps[0] = step;
    bodies.forEach(({ members }, body) => {
      const speed = (axis: number): number => step.data[(3 * body + axis) * STRIDE + TERMS];
      const velocity: Vec3 = [speed(0), speed(1), speed(2)];
      this.topSpeed = Math.max(this.topSpeed, norm(velocity));
      for (const { index, offset } of members) this.trails[index]?.extend(step, body, met?.fraction, offset);
    });
    if (met) this.meet(bodiesIn(bodies, step, met.fraction), met.contact);
  }

  /** A motion that goes round and round at a steady rate can be seen early to need far too many steps. */
  private hopeless({ drag }: Surroundings): boolean {
    const { duration, mostSteps } = this.options;
    const trial = Math.ceil(TRIAL * mostSteps);
    if (this.taken === trial) this.reachedInTrial = this.reached;
    if (this.taken !== 2 * trial || drag > 0) return false;
    const steady = Math.abs(this.reached / this.reachedInTrial - 2) < 0.2;
    return steady && (this.taken * duration) / this.reached > HOPELESS * mostSteps;
  }

  private meet(now: Body[], contact: Contact): void {
    const before = this.stretches[this.stretches.length - 1];
    const { kind, body, other } = contact;
    const met = { time: this.reached, particle: now[body].members[0].index, speed: norm(now[body].velocity) };
    const stopped = kind === 'anchor' ? before.stoppedAnchors[other - this.fixedCount] : undefined;
    if (kind === 'body') this.encounters.push({ ...met, kind: 'free', other: now[other].members[0].index });
    else if (stopped !== undefined) this.encounters.push({ ...met, kind: 'free', other: stopped });
    else this.encounters.push({ ...met, kind: kind === 'anchor' ? 'fixed' : kind, other });
    this.stretches.push(afterContact(before, now, contact, this.reached));
    this.tools = undefined;
  }
}
