// How much of space and time a scene needs.
import { SPEED_OF_LIGHT } from '../../physics/constants.ts';
import type { Path } from '../../physics/radiation/paths.ts';
import { endOf } from '../../physics/radiation/shaking.ts';
import {
  boundingRect,
  clamp,
  norm,
  rectAround,
  rectHeight,
  rectWidth,
  type Rect,
} from '../../physics/vector.ts';
import { viewAround } from '../benchModel.ts';
import type { WaveSpan } from '../flashing.ts';
import { LIMITS } from '../limits.ts';
import type { RadiationScene, SceneCharge } from './schema.ts';
import { anchorOf, periodOf, periodsOf } from './sources.ts';

export const STANDARD_VIEW = rectAround([0, 0], 12, 8);

/** Real seconds for light to cross the view. */
const CROSSING = 5;
/** Real seconds for a period. The size of a field peaks twice in each, and must not flash three times a second. */
const SHORTEST_PERIOD = 1.2;
const LONGEST_PERIOD = 20;

/** Metres to show round a path: enough for a few waves, or for the kink to be seen leaving. */
function roomFor(path: Path): number {
  if (path.kind === 'kick') return 8 * SPEED_OF_LIGHT * path.duration;
  const swing =
    path.kind === 'circular' ? path.radius : path.kind === 'oscillating' ? norm(path.amplitude) : 0;
  return clamp(2 * SPEED_OF_LIGHT * (periodOf(path) ?? 0), 4 * swing, 200 * swing);
}

export function fit({ charges, probes, markers }: RadiationScene): Rect {
  const places = [
    ...charges.map(({ path }) => anchorOf(path)),
    ...probes,
    ...markers.map(({ position }) => position),
  ];
  if (places.length === 0) return STANDARD_VIEW;
  const bounds = boundingRect(places);
  const [width, height] = [rectWidth(bounds), rectHeight(bounds)];
  const wanted = Math.max(0.6 * width, 0.6 * height, ...charges.map(({ path }) => roomFor(path))) || 8;
  return viewAround(bounds, wanted);
}

/** Seconds for light to cross the scene's own view, which zooming does not change. */
export const crossingTime = (scene: RadiationScene): number =>
  rectWidth(scene.view ?? fit(scene)) / SPEED_OF_LIGHT;

/** The times between which a charge does something that happens only once. */
function episodeOf({ path, shake }: SceneCharge, crossing: number): number[] {
  if (shake) return [Math.min(0, shake.trail.at(0)?.[0] ?? 0), endOf(shake)[0] + crossing];
  return path.kind === 'kick' ? [-0.2 * crossing, path.duration + 0.7 * crossing] : [];
}

/** As nearly as may be a whole number of every period, so that going round again is not seen. */
function commonPeriod(periods: number[], crossing: number): number {
  const longest = Math.max(...periods);
  const least = Math.min(4, Math.ceil(crossing / longest));
  const seam = (time: number): number =>
    Math.max(0.01, ...periods.map((period) => Math.abs(time / period - Math.round(time / period))));
  const candidates = Array.from({ length: 20 }, (_, extra) => (least + extra) * longest);
  return candidates.reduce((best, time) => (seam(time) < seam(best) ? time : best));
}

export function timeSpan(scene: RadiationScene): WaveSpan {
  const { charges } = scene;
  const crossing = crossingTime(scene);
  const periods = periodsOf(charges);
  const shortest = Math.min(...periods);
  // A ring looks the same again as soon as each charge has reached the place of the next.
  const period = Math.min(...charges.map(({ path, count = 1 }) => (periodOf(path) ?? Infinity) / count));
  const episodes = charges.flatMap((each) => episodeOf(each, crossing));
  const fastest = Math.max(...charges.map(({ path }) => (path.kind === 'uniform' ? norm(path.velocity) : 0)));
  const between = (times: number[], pace: number, loops: boolean): WaveSpan => ({
    from: Math.max(-LIMITS.time, Math.min(...times)),
    to: Math.min(LIMITS.time, Math.max(...times)),
    pace: Math.min(pace, period / SHORTEST_PERIOD, LIMITS.time),
    period,
    loops,
  });

  const pace = crossing / CROSSING;
  if (episodes.length > 0) return between(episodes, pace, !charges.some(({ shake }) => shake));
  if (periods.length > 0)
    return between([0, commonPeriod(periods, crossing)], Math.max(pace, shortest / LONGEST_PERIOD), true);
  if (!(fastest > 0)) return between([0, crossing], pace, false);
  const passage = (crossing * SPEED_OF_LIGHT) / fastest;
  return between([-passage / 2, passage / 2], passage / CROSSING, true);
}
