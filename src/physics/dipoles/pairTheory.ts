// Two identical point dipoles, weakly coupled.

export const ORIENTATIONS = ['sideBySide', 'endToEnd'] as const;
export type Orientation = (typeof ORIENTATIONS)[number];

/** In units of γ0. In phase, the frequency is ω0 + shift and the decay rate γ0 + rate; opposed, both signs flip. */
export interface Coupling {
  shift: number;
  rate: number;
}

/** `x` is ω0 × separation / c. */
export function pairCoupling(orientation: Orientation, x: number): Coupling {
  const [cos, sin] = [Math.cos(x), Math.sin(x)];
  const nearShift = sin / x ** 2 + cos / x ** 3;
  // Close together the two terms cancel, and their series takes over.
  const nearRate = x < 0.01 ? 1 / 3 - x ** 2 / 30 + x ** 4 / 840 : sin / x ** 3 - cos / x ** 2;
  return orientation === 'sideBySide'
    ? { shift: -0.75 * (cos / x - nearShift), rate: 1.5 * (sin / x - nearRate) }
    : { shift: -1.5 * nearShift, rate: 3 * nearRate };
}
