// Lorentz oscillators, and whatever else drives them.
import { EPSILON_0, SPEED_OF_LIGHT } from '../constants.ts';
import type { Path } from '../radiation/paths.ts';
import type { Vec3 } from '../vector.ts';

export interface Dipole {
  omega0: number;
  q: number;
  /** Of the positive and of the negative charge. */
  masses: [number, number];
  /** Their centre of mass. */
  origin: Path;
  /** A unit vector. */
  axis: Vec3;
  /** From the negative charge to the positive, until t = 0. */
  displacement: number;
}

/** E = amplitude cos(ω (t − direction·x / c) + phase), where `direction` is a unit vector. */
export interface PlaneWave {
  amplitude: Vec3;
  direction: Vec3;
  omega: number;
  phase: number;
}

export interface System {
  dipoles: Dipole[];
  charges: { q: number; path: Path }[];
  wave?: PlaneWave;
  duration: number;
  /** m/s, for the charges of the dipoles. */
  speedLimit: number;
}

type Oscillator = Pick<Dipole, 'omega0' | 'q' | 'masses'>;

export const reducedMass = ({ masses: [plus, minus] }: Oscillator): number => (plus * minus) / (plus + minus);

/** γ0, the rate at which a lone dipole radiates its energy away. */
export const naturalRate = (dipole: Oscillator): number =>
  (dipole.q * dipole.omega0) ** 2 / (6 * Math.PI * EPSILON_0 * SPEED_OF_LIGHT ** 3 * reducedMass(dipole));

/** Where the positive and the negative charge are along the axis, as fractions of r. */
export const leverArms = ({ masses: [plus, minus] }: Oscillator): [number, number] => [
  minus / (plus + minus),
  -plus / (plus + minus),
];

export const startingEnergy = (dipole: Dipole): number =>
  0.5 * reducedMass(dipole) * (dipole.omega0 * dipole.displacement) ** 2;

/** Every angular frequency that is given, as opposed to those that the coupling makes. */
export const frequenciesOf = ({ dipoles, charges, wave }: System): number[] =>
  [
    ...dipoles.map(({ omega0 }) => omega0),
    ...[...dipoles.map(({ origin }) => origin), ...charges.map(({ path }) => path)].map((path) =>
      'omega' in path ? Math.abs(path.omega) : 0,
    ),
    wave?.omega ?? 0,
  ].filter((omega) => omega > 0);
