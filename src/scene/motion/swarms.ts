// Runs are kept from one picture to the next, and are worked out only as far as they have been watched.
import { CROWD, Swarm, type SwarmPlan } from '../../physics/motion/swarm.ts';
import { LIMITS } from '../limits.ts';

type Setting = Omit<SwarmPlan, 'watched' | 'mostWork' | 'mostKept'>;

const KEPT = 3;
/** In pairs of charges × steps: a few hundredths of a second. */
const LOOK_AHEAD = 2e5;

export const newSwarm = (setting: Setting, watched: boolean): Swarm =>
  new Swarm({ ...setting, watched, mostWork: LIMITS.motionWork, mostKept: LIMITS.motionSteps });

/** The most recently used comes last. */
const swarms = new Map<string, Swarm>();

/** `source` is all the data that the setting is made from. */
export function watchedSwarm(source: unknown, setting: () => Setting): Swarm {
  const key = JSON.stringify(source);
  let swarm = swarms.get(key);
  if (!swarm) {
    swarm = newSwarm(setting(), true);
    // A few particles are cheap to follow, and their whole graph is then there from the start.
    if (swarm.plan.particles.length <= CROWD) swarm.lookAhead(LOOK_AHEAD);
  }
  swarms.delete(key);
  swarms.set(key, swarm);
  for (const stale of [...swarms.keys()].slice(0, -KEPT)) swarms.delete(stale);
  return swarm;
}
