// Finds the first moment in a step at which a body is captured, or meets a wall or a target.
import { COULOMB_CONSTANT } from '../constants.ts';
import { clamp, cross, distance, dot, norm, subtract, type Rect, type Vec3 } from '../vector.ts';
import { readStep, STRIDE, TERMS, type Step } from './collocation.ts';
import { vectorAt, type Body, type Contact, type Particle, type Surroundings } from './system.ts';

/** Points touch at this fraction of their own scale. Closer, rounding would spoil the energy of a swing round. */
const POINT = 1e-9;
/** With friction an orbit shrinks ever faster, and is never done. It counts as a capture at this fraction. */
const SPIRAL = 1e-2;
/** A path that slides along a surface could be halved without end, so only this many of the finest halvings are made. */
const FINE = { length: 2 ** -12, halvings: 2000 };

const state = new Float64Array(6);

function movedIn(step: Step, body: Body, index: number, fraction: number): Particle {
  readStep(step, index, fraction, state);
  return { q: body.q, mass: body.mass, position: vectorAt(state, 0), velocity: vectorAt(state, 3) };
}

/** More than a body can travel in the step: no Newton polynomial exceeds 1 within it. */
function reachOf({ data, length, rates }: Step, body: number): number {
  // Friction holds the speed that a force can add to below a/γ.
  const gaining = Math.min(0.5 * length, 1 / rates[body]);
  let squared = 0;
  for (let row = 3 * body * STRIDE; row < 3 * (body + 1) * STRIDE; row += STRIDE) {
    let terms = 0;
    for (let k = 0; k < TERMS; k++) terms += Math.abs(data[row + k]);
    squared += (Math.abs(data[row + TERMS]) + gaining * terms) ** 2;
  }
  return length * Math.sqrt(squared);
}

/** The first fraction at which `gap`, a distance that changes by at most `reach` over the step, falls to zero. */
function firstTouch(gap: (fraction: number) => number, reach: number): number {
  let fine = FINE.halvings;
  const search = (from: number, to: number, atFrom: number, atTo: number): number => {
    const length = to - from;
    if (atTo > 0 && (atFrom + atTo > 1.01 * reach * length || (length <= FINE.length && fine-- <= 0)))
      return Infinity;
    if (length < 1e-14) return to;
    const middle = from + length / 2;
    const atMiddle = gap(middle);
    const early = search(from, middle, atFrom, atMiddle);
    return early <= 1 ? early : search(middle, to, atMiddle, atTo);
  };
  const atStart = gap(0);
  return atStart <= 0 ? 0 : atStart > reach ? Infinity : search(0, 1, atStart, gap(1));
}

const outside = ({ min, max }: Rect, [x, y]: Vec3): number =>
  Math.hypot(x - clamp(x, min[0], max[0]), y - clamp(y, min[1], max[1]));

const attraction = (a: Particle, b: Particle): number => -COULOMB_CONSTANT * a.q * b.q;

function relativeEnergy(a: Particle, b: Particle): number {
  const velocity = subtract(a.velocity, b.velocity);
  return (0.5 * dot(velocity, velocity)) / (1 / a.mass + 1 / b.mass);
}

/** Half the width of the pair's present orbit at its focus, which is at least the distance of its closest pass. */
function semiLatusRectum(a: Particle, b: Particle): number {
  const turning = cross(subtract(a.position, b.position), subtract(a.velocity, b.velocity));
  return dot(turning, turning) / (1 / a.mass + 1 / b.mass) / attraction(a, b);
}

/** How far apart a pair starts or, if that is less, how close it must come to be turned. */
const scaleOf = (a: Particle, b: Particle): number =>
  Math.min(distance(a.position, b.position), attraction(a, b) / relativeEnergy(a, b));

const anchorAt = (anchors: Float64Array, index: number): Particle => ({
  q: anchors[4 * index + 3],
  mass: Infinity,
  position: vectorAt(anchors, 4 * index),
  velocity: [0, 0, 0],
});

export class ContactWatch {
  private readonly bodies: Body[];
  private readonly world: Surroundings;
  /** No pair that is farther apart than this can be captured. */
  private readonly range: number;

  /** `bodies` are as they start. */
  constructor(bodies: Body[], world: Surroundings) {
    this.bodies = bodies;
    this.world = world;
    let extent = 0;
    for (let at = 0; at < world.anchors.length && !world.captureRadius; at += 4)
      extent = Math.max(extent, distance(vectorAt(world.anchors, at), bodies[0].position));
    for (const { position } of bodies) extent = Math.max(extent, distance(position, bodies[0].position));
    this.range = world.captureRadius || 2 * extent * (world.drag > 0 ? SPIRAL : POINT);
  }

  /** Opposite charges that start at one place, where no step can be taken. */
  atStart(): Contact | undefined {
    let found: Contact | undefined;
    this.bodies.forEach((body, index) =>
      this.eachOpposite(index, (contact, other) => {
        if (distance(body.position, other.position) === 0) found ??= contact;
      }),
    );
    return found;
  }

  /** `gaps` are the distances to the nearest charge as the step begins. */
  first(step: Step, gaps: Float64Array): { contact: Contact; fraction: number } | null {
    const { bodies, world } = this;
    let first: { contact: Contact; fraction: number } | null = null;
    const offer = (contact: Contact, fraction: number): void => {
      if (fraction <= 1 && (!first || fraction < first.fraction)) first = { contact, fraction };
    };
    const reaches = bodies.map((_, index) => reachOf(step, index));
    bodies.forEach((body, index) => {
      const reach = reaches[index];
      const place = (fraction: number): Vec3 => movedIn(step, body, index, fraction).position;
      world.walls.forEach((wall, other) =>
        offer(
          { kind: 'wall', body: index, other },
          firstTouch((fraction) => outside(wall, place(fraction)), reach),
        ),
      );
      world.targets.forEach(({ center, radius }, other) => {
        const gap = ([x, y]: Vec3): number => Math.hypot(x - center[0], y - center[1]) - radius;
        offer(
          { kind: 'target', body: index, other },
          firstTouch((fraction) => gap(place(fraction)), reach),
        );
      });
      // Of two bodies that meet, the one that travels farther passes this test.
      if (gaps[index] > this.range + 2 * reach) return;
      this.eachOpposite(index, (contact, other) => {
        const together = reach + (contact.kind === 'body' ? reaches[contact.other] : 0);
        offer(contact, this.capture(step, contact, other, together));
      });
    });
    return first;
  }

  private eachOpposite(body: number, visit: (contact: Contact, other: Particle) => void): void {
    const { anchors } = this.world;
    const sign = Math.sign(this.bodies[body].q);
    for (let other = 0; 4 * other < anchors.length; other++)
      if (sign * anchors[4 * other + 3] < 0) visit({ kind: 'anchor', body, other }, anchorAt(anchors, other));
    this.bodies.forEach((each, other) => sign * each.q < 0 && visit({ kind: 'body', body, other }, each));
  }

  private capture(step: Step, contact: Contact, other: Particle, reach: number): number {
    const { captureRadius, drag } = this.world;
    const body = this.bodies[contact.body];
    const pairAt = (fraction: number): [Particle, Particle] => [
      movedIn(step, body, contact.body, fraction),
      contact.kind === 'body' ? movedIn(step, this.bodies[contact.other], contact.other, fraction) : other,
    ];
    const apart = ([a, b]: [Particle, Particle]): number => distance(a.position, b.position);
    const pair = pairAt(0);
    if (apart(pair) > this.range + reach) return Infinity;
    const scale = scaleOf(body, other);
    // A pair that is falling straight together will touch as points, and can be followed until it does.
    if (!captureRadius && drag > 0 && semiLatusRectum(...pair) > POINT * scale) {
      const binding = attraction(...pair) / apart(pair) - relativeEnergy(...pair);
      if (binding * SPIRAL * scale > attraction(...pair)) return 0;
    }
    const radius = captureRadius
      ? Math.min(captureRadius, apart([body, other]) / 2)
      : Math.max(POINT * scale, 1e-14 * norm(pair[0].position));
    return firstTouch((fraction) => apart(pairAt(fraction)) - radius, reach);
  }
}
