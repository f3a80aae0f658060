// Runs are kept from one picture to the next, and are worked out only as far as they have been watched.
import { CROWD, Swarm, type SwarmPlan } from '../../physics/motion/swarm.ts';
import { LIMITS } from '../limits.ts';
import { recentResults } from '../remembering.ts';

type Setting = Omit<SwarmPlan, 'watched' | 'mostWork' | 'mostKept'>;

const KEPT = 3;
/** In pairs of charges × steps: a few hundredths of a second. */
const LOOK_AHEAD = 2e5;

export const newSwarm = (setting: Setting, watched: boolean): Swarm =>
  new Swarm({ ...setting, watched, mostWork: LIMITS.motionWork, mostKept: LIMITS.motionSteps });

const recent = recentResults<Swarm>(KEPT);

/** `source` is all the data that the setting is made from. */
export const watchedSwarm = (source: unknown, setting: () => Setting): Swarm =>
  recent(source, () => {
    const swarm = newSwarm(setting(), true);
    // A few particles are cheap to follow, and their whole graph is then there from the start.
    if (swarm.plan.particles.length <= CROWD) swarm.lookAhead(LOOK_AHEAD);
    return swarm;
  });
