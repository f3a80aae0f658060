import { SPEED_OF_LIGHT } from '../constants.ts';
import type { Vec3 } from '../vector.ts';
import type { Kinematics, Trajectory } from './trajectory.ts';

/** Enough for bisection alone to exhaust a double. */
const MOST_STEPS = 200;

/**
 * When the signal that reaches `point` at `time` left the charge. `state` is left holding its motion then.
 *
 * The delay τ is the one root of cτ − |point − w(time − τ)|, whose slope is between c − v and c + v for a top
 * speed v. So its value at any `guess` of the delay brackets the root. Near c, Newton's method alone is thrown far off by
 * the nearly flat stretches, so a step that leaves the bracket, or fails to shrink, is replaced by bisection.
 */
export function retardedTime(
  trajectory: Trajectory,
  point: Vec3,
  time: number,
  state: Kinematics,
  guess = 0,
): number {
  const { position, velocity } = state;
  const { topSpeed } = trajectory;
  let delay = guess;
  let low = 0;
  let high = Infinity;
  let lastStep = Infinity;
  for (let count = 0; ; count++) {
    trajectory.at(time - delay, state);
    const x = point[0] - position[0];
    const y = point[1] - position[1];
    const z = point[2] - position[2];
    const distance = Math.sqrt(x * x + y * y + z * z);
    const excess = SPEED_OF_LIGHT * delay - distance;
    const reach = Math.abs(position[0]) + Math.abs(position[1]) + Math.abs(position[2]);
    const rounding = 2 * Number.EPSILON * (distance + reach + topSpeed * Math.abs(time - delay));
    if (Math.abs(excess) <= rounding || count === MOST_STEPS) return time - delay;

    if (count === 0) {
      const least = ((1 - 1e-9) * -excess) / (SPEED_OF_LIGHT + topSpeed);
      const most = ((1 + 1e-9) * -excess) / (SPEED_OF_LIGHT - topSpeed);
      low = Math.max(0, guess + Math.min(least, most));
      high = guess + Math.max(least, most);
    } else if (excess < 0) low = delay;
    else high = delay;

    const slope = SPEED_OF_LIGHT - (x * velocity[0] + y * velocity[1] + z * velocity[2]) / distance;
    const newton = delay - excess / slope;
    const trusted = newton >= low && newton <= high && Math.abs(newton - delay) < 0.7 * lastStep;
    const next = trusted ? newton : (low + high) / 2;
    if (next === delay) return time - delay;
    lastStep = Math.abs(next - delay);
    delay = next;
  }
}
