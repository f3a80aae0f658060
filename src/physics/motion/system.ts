import type { Rect, Vec2, Vec3 } from '../vector.ts';

export interface Particle {
  q: number;
  mass: number;
  position: Vec3;
  velocity: Vec3;
}

/** What free particles move among. Any number of flights may share one. */
export interface Surroundings {
  /** x, y, z and q of each fixed charge. */
  anchors: Float64Array;
  /** kg/s: force = −drag × velocity. */
  drag: number;
  /** m: opposite charges touch at this distance. At 0 they are points. */
  captureRadius: number;
  /** These stop a particle, whatever its z. */
  walls: Rect[];
  targets: { center: Vec2; radius: number }[];
}

/** One free particle, or several that have captured each other. */
export interface Body extends Particle {
  /** Indices among the flight's particles, and each one's place relative to the body. */
  members: { index: number; offset: Vec3 }[];
}

/** What ended a body's free motion. `other` is an index of a body, an anchor, a wall or a target. */
export interface Contact {
  kind: 'body' | 'anchor' | 'wall' | 'target';
  body: number;
  other: number;
}

export const packAnchors = (charges: { q: number; position: Vec3 }[]): Float64Array =>
  Float64Array.from(charges.flatMap(({ q, position }) => [...position, q]));

export const vectorAt = (values: ArrayLike<number>, at: number): Vec3 => [
  values[at],
  values[at + 1],
  values[at + 2],
];
