import type { Vec3 } from '../vector.ts';

export interface Kinematics {
  position: Vec3;
  velocity: Vec3;
  acceleration: Vec3;
}

/** The motion of a point, for all time. */
export interface Trajectory {
  /** m/s. No speed exceeds it, and it is below c: that is what brackets the retarded time. */
  topSpeed: number;
  /** Fills in `state`, because a picture asks many thousands of times. */
  at(time: number, state: Kinematics): void;
}

export interface MovingCharge {
  q: number;
  trajectory: Trajectory;
}

// Seeded with NaN so that the engine stores doubles in these arrays from the start.
export const blankKinematics = (): Kinematics => ({
  position: [NaN, NaN, NaN],
  velocity: [NaN, NaN, NaN],
  acceleration: [NaN, NaN, NaN],
});

export function kinematicsAt(trajectory: Trajectory, time: number): Kinematics {
  const state = blankKinematics();
  trajectory.at(time, state);
  return state;
}
