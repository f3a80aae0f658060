// What a run will take, worked out before it starts.
import { SPEED_OF_LIGHT } from '../constants.ts';
import { evenlySpaced } from '../numerics/contours.ts';
import { trajectoryOf, type Path } from '../radiation/paths.ts';
import { kinematicsAt } from '../radiation/trajectory.ts';
import { addScaled, clamp, distance, dot, norm, subtract, type Vec3 } from '../vector.ts';
import { frequenciesOf, type System } from './system.ts';

const STEPS_PER_PERIOD = 48;
/** Moments at which moving things are looked at, to find how near they come. */
const LOOKS = 400;
/** Beyond this many displacements a dipole's field is that of a point, to a part in 10⁵. */
const POINT_RANGE = 300;
/** What one charge's Liénard–Wiechert field costs, in fields of point dipoles. */
const CHARGE_COST = 10;
const OWN_COST = 4;

export interface Gap {
  /** A dipole, and another dipole or a charge. Charges are numbered on from the dipoles. */
  target: number;
  source: number;
  nearest: number;
  farthest: number;
  /** When the source's signal of t = 0 arrives. */
  arrival: number;
  /** Both are at rest and far enough apart to be points. */
  pointLike: boolean;
  /** The longest step that it allows. */
  step: number;
}

export interface Plan {
  gaps: Gap[];
  step: number;
  steps: number;
  /** Steps of history that the longest delay reaches back through. */
  lookBack: number;
  /** When the first signals have all crossed. */
  crossed: number;
  /** Steps times the cost of one, in fields of point dipoles. */
  work: number;
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;

function placesOn(path: Path, times: number[]): Vec3[] {
  const trajectory = trajectoryOf(path);
  return (trajectory.topSpeed === 0 ? [0] : times).map((time) => kinematicsAt(trajectory, time).position);
}

/** How near a straight stretch comes to zero. */
function closestApproach(from: Vec3, to: Vec3): number {
  const along = subtract(to, from);
  return norm(addScaled(from, along, clamp(-dot(from, along) / (dot(along, along) || 1), 0, 1)));
}

function gapsOf({ dipoles, charges, duration }: System): Gap[] {
  const paths = [...dipoles.map(({ origin }) => origin), ...charges.map(({ path }) => path)];
  // A path that goes round too often to be followed is looked at in no order, and at no regular interval.
  const followed = paths.every((path) => !('omega' in path) || Math.abs(path.omega) * duration < LOOKS / 2);
  const times = followed
    ? evenlySpaced(0, duration, LOOKS)
    : Array.from({ length: LOOKS }, (_, look) => ((look * look * GOLDEN) % 1) * duration);
  const places = paths.map((path) => placesOn(path, times));
  const speeds = paths.map((path) => trajectoryOf(path).topSpeed);
  const size = Math.max(...dipoles.map(({ displacement }) => Math.abs(displacement)));

  function gap(target: number, source: number): Gap {
    const [here, there] = [places[target], places[source]];
    const offsets = Array.from({ length: Math.max(here.length, there.length) }, (_, look) =>
      subtract(here[look] ?? here[0], there[look] ?? there[0]),
    );
    const nearest = Math.min(
      ...offsets.map((offset, look) => closestApproach(offset, (followed && offsets[look + 1]) || offset)),
    );
    const speed = speeds[target] + speeds[source];
    const isDipole = source < dipoles.length;
    const pointLike = isDipole && speed === 0 && nearest >= POINT_RANGE * size;
    // No signal may cross between dipoles within a step, and a fly-by, which contraction sharpens, takes several.
    const crossing = isDipole ? ((pointLike ? 1 : 0.5) * nearest) / SPEED_OF_LIGHT : Infinity;
    const passing = (nearest * Math.sqrt(1 - (speeds[source] / SPEED_OF_LIGHT) ** 2)) / (12 * speed);
    return {
      target,
      source,
      nearest,
      farthest: (Math.max(...offsets.map(norm)) + size) / (1 - speeds[source] / SPEED_OF_LIGHT),
      arrival: distance(here[0], there[0]) / SPEED_OF_LIGHT,
      pointLike,
      step: Math.min(crossing, speed > 0 ? passing : Infinity),
    };
  }
  return dipoles.flatMap((_, target) =>
    paths.flatMap((_path, source) => (source === target ? [] : gap(target, source))),
  );
}

export function planFor(system: System, stepsPerPeriod = STEPS_PER_PERIOD): Plan {
  const { dipoles, duration } = system;
  const gaps = gapsOf(system);
  const between = gaps.filter(({ source }) => source < dipoles.length);
  const period = (2 * Math.PI) / Math.max(0, ...frequenciesOf(system));
  const longest = Math.min(period / stepsPerPeriod, ...gaps.map(({ step }) => step));
  const steps = dipoles.length === 0 ? 1 : Math.ceil(duration / longest);
  const step = duration / steps;
  const delay = (1.1 * Math.max(0, ...between.map(({ farthest }) => farthest))) / SPEED_OF_LIGHT;
  const cost = gaps.reduce(
    (sum, { pointLike, source }) => sum + (pointLike ? 1 : CHARGE_COST * (source < dipoles.length ? 2 : 1)),
    OWN_COST * dipoles.length,
  );
  return {
    gaps,
    step,
    steps,
    lookBack: Math.min(steps, Math.ceil(delay / step)) + 3,
    crossed: Math.max(0, ...between.map(({ arrival }) => arrival)),
    work: steps * cost,
  };
}
