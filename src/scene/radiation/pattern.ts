// A scene's radiated power, and what it is averaged over.
import {
  coherentRadiator,
  incoherentSum,
  loneRadiator,
  midpoints,
  samplesPerPeriod,
  type Radiator,
} from '../../physics/radiation/power.ts';
import { evenlySpaced } from '../../physics/numerics/contours.ts';
import { scale, type Vec3 } from '../../physics/vector.ts';
import { recentResults } from '../remembering.ts';
import type { RadiationScene, SceneCharge } from './schema.ts';
import { accelerates, isActive, membersOf, periodOf, sourcesOf } from './sources.ts';

export type Averaging = 'period' | 'kick' | 'now' | 'mixed';

export interface Pattern extends Radiator {
  averaging: Averaging;
}

const MOST_SAMPLES = 400;

/** Those that accelerate, with those of one frequency together. */
function groupsOf(charges: SceneCharge[]): SceneCharge[][] {
  const groups = new Map<string | number, SceneCharge[]>();
  charges.forEach((charge, index) => {
    if (!isActive(charge) || !accelerates(charge)) return;
    const key = periodOf(charge.path)?.toPrecision(9) ?? index;
    groups.set(key, [...(groups.get(key) ?? []), charge]);
  });
  return [...groups.values()];
}

/** A lone charge on a circle sweeps its beam round, which a mean would hide. */
function averagingOf(group: SceneCharge[]): Averaging {
  const [{ path, shake }] = group;
  if (path.kind === 'kick') return 'kick';
  return shake || (path.kind === 'circular' && group.flatMap(membersOf).length === 1) ? 'now' : 'period';
}

function radiatorOf(group: SceneCharge[], time: number, share: number): Radiator {
  const [{ path }] = group;
  const sources = sourcesOf(group);
  const lasting = path.kind === 'kick' ? path.duration : (periodOf(path) ?? 0);
  if (sources.length > 1) return coherentRadiator(sources, lasting, share);
  const count = Math.min(MOST_SAMPLES, samplesPerPeriod(sources[0].trajectory.topSpeed));
  return loneRadiator(sources[0], averagingOf(group) === 'now' ? [time] : midpoints(0, lasting, count));
}

const latest = recentResults<Pattern>(1);

/** The same object for as long as it is true, since every frame of an animation asks. */
export function patternOf({ charges, time }: RadiationScene): Pattern {
  const groups = groupsOf(charges);
  const averagings = [...new Set(groups.map(averagingOf))];
  return latest([groups, averagings.includes('now') && time], () => ({
    ...incoherentSum(groups.map((group) => radiatorOf(group, time, 1 / groups.length))),
    averaging: averagings.length > 1 ? 'mixed' : (averagings[0] ?? 'now'),
  }));
}

/** Each direction as long as the power that goes along it. */
export const lobe = (pattern: Pattern, directions: Vec3[]): Vec3[] =>
  directions.map((direction) => scale(direction, pattern.perSolidAngle(direction)));

/** Once round the plane z = 0. */
export const compass = (count: number): Vec3[] =>
  evenlySpaced(0, 2 * Math.PI, count + 1).map((angle) => [Math.cos(angle), Math.sin(angle), 0]);
