// How fast a scene may play, if its map is to flash no more than three times a second (WCAG 2.3.1).
import type { TimeSpan } from './benchModel.ts';

export const MOST_FLASHES = 3;

export interface WaveSpan extends TimeSpan {
  /** s: the shortest period of the field, if it oscillates. */
  period?: number;
}

const FAST = 4;
/** Flashes a second that the clock may reach. They come unevenly, so it stays under the limit. */
const BRISK = 2.6;

/**
 * The highest speed on offer, in halves. A map darkens at both crest and trough, so each period is two flashes.
 * A low frame rate cannot add to them: samples of a curve never turn more often than the curve does.
 */
export const topSpeed = ({ pace, period = Infinity }: WaveSpan): number =>
  Math.min(FAST, Math.floor((BRISK * period) / pace) / 2);
