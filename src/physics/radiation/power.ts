// The power that charges send to infinity, and its spread over directions.
import { COULOMB_CONSTANT, EPSILON_0, SPEED_OF_LIGHT } from '../constants.ts';
import { evenlySpaced } from '../numerics/contours.ts';
import { gaussLegendre } from '../numerics/quadrature.ts';
import { add, addScaled, clamp, cross, distance, dot, norm, scale, unit, type Vec3 } from '../vector.ts';
import { addRetardedField, noField } from './lienardWiechert.ts';
import { aberrated, betaOf, lorentzFactor } from './relativity.ts';
import { retardedTime } from './retardedTime.ts';
import { blankKinematics, kinematicsAt, type Kinematics, type MovingCharge } from './trajectory.ts';

export interface Radiator {
  /** W/sr, toward a unit vector. */
  perSolidAngle(direction: Vec3): number;
  /** W: the Poynting flux through a far sphere, summed numerically. */
  flux: number;
  /** W, by Larmor's formula for the whole dipole moment, which is for small, slow sources. */
  larmor: number;
  /** W, by Liénard's formula, which is for one charge at any speed. Null if there are several. */
  lienard: number | null;
  /** The pattern has more detail than the sum could afford. */
  rough: boolean;
}

/** The most fields to evaluate for a scene's flux. */
const MOST_TERMS = 4e5;
/** The far sphere's radius, over the larger of the wavelength and the source. */
const FAR = 1e7;

const larmorPower = (chargeTimesAcceleration: Vec3): number =>
  (2 * COULOMB_CONSTANT * dot(chargeTimesAcceleration, chargeTimesAcceleration)) / (3 * SPEED_OF_LIGHT ** 3);

export function lienardPower(q: number, { velocity, acceleration }: Kinematics): number {
  const beta = betaOf(velocity);
  const driven = scale(acceleration, q);
  return lorentzFactor(beta) ** 6 * (larmorPower(driven) - larmorPower(cross(beta, driven)));
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const mean = (values: number[]): number => sum(values) / values.length;

/** The middles of `count` equal parts of an interval. Over a period, a mean at these converges geometrically. */
export const midpoints = (from: number, to: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => from + ((to - from) * (index + 0.5)) / count);

/** The unit vector at a polar angle from `pole`, and an azimuth round it. */
export function directionAbout(pole: Vec3, polar: number, azimuth: number): Vec3 {
  const first = unit(cross(pole, Math.abs(pole[2]) < 0.9 ? [0, 0, 1] : [0, 1, 0]));
  const sideways = addScaled(scale(first, Math.cos(azimuth)), cross(pole, first), Math.sin(azimuth));
  return addScaled(scale(pole, Math.cos(polar)), sideways, Math.sin(polar));
}

/** ∮ f dΩ, by Gauss's rule on `bands` of cos θ and evenly in azimuth. */
export function overSphere(f: (direction: Vec3) => number, bands: number): number {
  const azimuths = midpoints(0, 2 * Math.PI, 8 * bands);
  const round = (z: number): number =>
    2 * Math.PI * mean(azimuths.map((azimuth) => f(directionAbout([0, 0, 1], Math.acos(z), azimuth))));
  const edges = evenlySpaced(Math.PI, 0, bands + 1).map(Math.cos);
  return sum(edges.slice(1).map((edge, band) => gaussLegendre(round, edges[band], edge)));
}

/** Per unit of the charge's own time, over which the signal arriving far away is squeezed by κ. */
function emitted(q: number, { velocity, acceleration }: Kinematics, direction: Vec3): number {
  const field = noField();
  addRetardedField(field, q, { position: [0, 0, 0], velocity, acceleration }, direction);
  const kappa = 1 - dot(direction, velocity) / SPEED_OF_LIGHT;
  return EPSILON_0 * SPEED_OF_LIGHT * dot(field.Eacceleration, field.Eacceleration) * kappa;
}

/** Summed over directions in the charge's own frame, where even the narrowest beam is smooth. */
function emittedFlux(q: number, state: Kinematics): number {
  const beta = betaOf(state.velocity);
  return overSphere((ray) => {
    const direction = aberrated(ray, beta);
    return emitted(q, state, direction) * (lorentzFactor(beta) * (1 - dot(direction, beta))) ** 2;
  }, 1);
}

/** One charge, averaged over the times at which it emits. */
export function loneRadiator({ q, trajectory }: MovingCharge, times: number[]): Radiator {
  const states = times.map((time) => kinematicsAt(trajectory, time));
  return {
    perSolidAngle: (direction) => mean(states.map((state) => emitted(q, state, direction))),
    flux: mean(states.map((state) => emittedFlux(q, state))),
    larmor: mean(states.map(({ acceleration }) => larmorPower(scale(acceleration, q)))),
    lienard: mean(states.map((state) => lienardPower(q, state))),
    rough: false,
  };
}

/** Samples to a period that resolve the harmonics of motion at up to this speed. */
export const samplesPerPeriod = (topSpeed: number): number =>
  4 * Math.ceil(2.5 / (1 - topSpeed / SPEED_OF_LIGHT) ** 1.5);

function meanLarmorPower(charges: MovingCharge[], period: number): number {
  const driven = midpoints(0, period, 4).map((time) =>
    charges.map(({ q, trajectory }) => scale(kinematicsAt(trajectory, time).acceleration, q)),
  );
  const together = mean(driven.map((each) => larmorPower(each.reduce(add))));
  // What is left when they cancel, as round a ring, is only rounding.
  return together > 1e-24 * Math.max(...driven.flat().map(larmorPower)) ? together : 0;
}

/** Charges of one period, whose waves interfere, averaged over that period. `share` is of the work that can be afforded. */
export function coherentRadiator(charges: MovingCharge[], period: number, share = 1): Radiator {
  const places = charges.map(({ trajectory }) => kinematicsAt(trajectory, 0).position);
  const wavelength = SPEED_OF_LIGHT * period;
  const size = Math.max(...places.map((place) => distance(place, places[0])));
  const topSpeed = Math.max(...charges.map(({ trajectory }) => trajectory.topSpeed));
  const terms = share * MOST_TERMS;
  const wantedTimes = samplesPerPeriod(topSpeed);
  const wantedBands = Math.ceil((1.5 + (2.5 * size) / wavelength) / Math.sqrt(1 - topSpeed / SPEED_OF_LIGHT));
  const excess = Math.max(1, (40 * wantedBands ** 2 * wantedTimes * charges.length) / terms) ** (1 / 3);
  const count = clamp(Math.round(wantedTimes / excess), 8, 256);
  const bands = Math.min(wantedBands, Math.ceil(Math.sqrt(terms / (40 * count * charges.length))));

  const radius = FAR * Math.max(wavelength, size, 1e-3 * norm(places[0]));
  const times = midpoints(0, period, count).map((time) => time + radius / SPEED_OF_LIGHT);
  const retarded = blankKinematics();
  const intensity = (point: Vec3, time: number): number => {
    const field = noField();
    for (const { q, trajectory } of charges) {
      retardedTime(trajectory, point, time, retarded, radius / SPEED_OF_LIGHT);
      addRetardedField(field, q, retarded, point);
    }
    return EPSILON_0 * SPEED_OF_LIGHT * dot(field.Eacceleration, field.Eacceleration);
  };
  const perSolidAngle = (direction: Vec3): number => {
    const point = addScaled(places[0], direction, radius);
    return radius ** 2 * mean(times.map((time) => intensity(point, time)));
  };
  return {
    perSolidAngle,
    flux: overSphere(perSolidAngle, bands),
    larmor: meanLarmorPower(charges, period),
    lienard: null,
    rough: count < wantedTimes || bands < wantedBands,
  };
}

/** Sources with no steady phase between them, whose powers add. */
export const incoherentSum = (radiators: Radiator[]): Radiator => ({
  perSolidAngle: (direction) => sum(radiators.map((each) => each.perSolidAngle(direction))),
  flux: sum(radiators.map(({ flux }) => flux)),
  larmor: sum(radiators.map(({ larmor }) => larmor)),
  lienard: radiators.length > 1 ? null : radiators.length === 0 ? 0 : radiators[0].lienard,
  rough: radiators.some(({ rough }) => rough),
});
