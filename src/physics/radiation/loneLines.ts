// The exact field lines of one charge, with no tracing. Let it send out light all the time along a direction that is
// fixed in its own frame. Where that light has got to now is a field line.
import { SPEED_OF_LIGHT } from '../constants.ts';
import { addScaled, cross, distance, mix, norm, scale, subtract, unit, type Vec3 } from '../vector.ts';
import { aberrated, betaOf, lorentzFactor } from './relativity.ts';
import { kinematicsAt, type Kinematics, type Trajectory } from './trajectory.ts';

/** The most change of rapidity in one step, which is about the most that a line turns, in radians. */
const LARGEST_BOOST = 0.025;
const MOST_STEPS = 3000;

const boostBetween = (a: Kinematics, b: Kinematics): number =>
  (lorentzFactor(betaOf(a.velocity)) ** 2 * distance(a.velocity, b.velocity)) / SPEED_OF_LIGHT;

/** The Thomas rotation of the charge's frame as its velocity changes a little. Second order in the change. */
function thomasRotation(from: Kinematics, to: Kinematics): Vec3 {
  const beta = betaOf(mix(from.velocity, to.velocity, 0.5));
  const gamma = lorentzFactor(beta);
  return scale(cross(betaOf(subtract(to.velocity, from.velocity)), beta), (gamma * gamma) / (gamma + 1));
}

const turned = (ray: Vec3, rotation: Vec3): Vec3 =>
  unit(addScaled(ray, cross(rotation, addScaled(ray, cross(rotation, ray), 0.5)), 1));

/**
 * A line for each of `rays`, running outward from the charge. Each goes back as far as light takes to go `reach`, in
 * steps of at most `stride`; both are in metres.
 */
export function loneFieldLines(
  trajectory: Trajectory,
  time: number,
  rays: Vec3[],
  { reach, stride }: { reach: number; stride: number },
): Vec3[][] {
  let state = kinematicsAt(trajectory, time);
  let aims = rays;
  const lines = rays.map(() => [state.position]);
  for (let count = 0, radius = 0, step = stride; radius < reach && count < MOST_STEPS; count++) {
    const earlier = kinematicsAt(trajectory, time - (radius + step) / SPEED_OF_LIGHT);
    // Short steps where the acceleration starts or stops keep the corners of a kink sharp.
    const switches = (norm(earlier.acceleration) === 0) !== (norm(state.acceleration) === 0);
    const boost = boostBetween(state, earlier);
    if (step > stride / (switches ? 16 : 1e4) && (switches || boost > LARGEST_BOOST)) {
      step /= 2;
      continue;
    }
    const rotation = thomasRotation(state, earlier);
    const beta = betaOf(earlier.velocity);
    radius += step;
    aims = aims.map((aim) => turned(aim, rotation));
    for (const [index, aim] of aims.entries())
      lines[index].push(addScaled(earlier.position, aberrated(aim, beta), radius));
    state = earlier;
    if (boost < LARGEST_BOOST / 2) step = Math.min(stride, 2 * step);
  }
  return lines;
}
