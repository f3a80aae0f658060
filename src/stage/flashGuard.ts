// Counts a map's flashes as WCAG 2.3.1 does, for what a period cannot foretell: pulses, Doppler shifts, a shaken charge.
import { MOST_FLASHES } from '../scene/flashing.ts';
import { PALETTES, rampColours, type Theme } from '../scene/picture/palette.ts';
import type { ShadeMap } from '../scene/picture/types.ts';

/** The least change of relative luminance that is half a flash. */
const SWING = 0.1;
/** px²: a quarter of the 341 by 256 px that fill ten degrees of sight. Here it is summed over the whole stage. */
const SAFE_AREA = 21_824;
/** Places that are watched, along each side. */
const SIDE = 32;
/** ms */
const SECOND = 1000;

interface Place {
  /** The luminance at the furthest point of the present swing, and which way that swing goes. */
  extreme: number;
  way: number;
  /** When the latest swings began. */
  swings: number[];
}

const LINEAR = Array.from({ length: 256 }, (_, byte) =>
  byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
);

/** Returns a function that says whether a map may be shown at `now`, in ms, and if so counts it as shown. */
export function flashGuard(theme: Theme): (map: ShadeMap, stageArea: number, now: number) => boolean {
  let places: Place[] = [];
  return ({ ramp, columns, rows, shades }, stageArea, now) => {
    const colours = rampColours(PALETTES[theme].ramps[ramp]);
    let flashing = 0;
    const next = Array.from({ length: SIDE * SIDE }, (_, index): Place => {
      const column = Math.floor((((index % SIDE) + 0.5) * columns) / SIDE);
      const row = Math.floor(((Math.floor(index / SIDE) + 0.5) * rows) / SIDE);
      const at = 4 * shades[row * columns + column];
      const light =
        0.2126 * LINEAR[colours[at]] + 0.7152 * LINEAR[colours[at + 1]] + 0.0722 * LINEAR[colours[at + 2]];
      const place = places.at(index) ?? { extreme: light, way: 0, swings: [] };
      const change = light - place.extreme;
      const turns = change * place.way <= 0 && Math.abs(change) >= SWING;
      const swings = turns ? [...place.swings.slice(-2 * MOST_FLASHES), now] : place.swings;
      if (swings.length > 2 * MOST_FLASHES && now - swings[0] < SECOND) flashing++;
      return turns || change * place.way > 0 ? { extreme: light, way: Math.sign(change), swings } : place;
    });
    const safe = (flashing / next.length) * stageArea < SAFE_AREA;
    if (safe) places = next;
    return safe;
  };
}
