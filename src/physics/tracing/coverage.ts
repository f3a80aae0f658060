// How much of each pixel of a picture is something other than its background.
import type { ScalarGrid } from '../numerics/contours.ts';

/** Row by row from the top, four bytes to a pixel. */
export interface Raster {
  width: number;
  height: number;
  rgba: Uint8Array;
}

/** 0 to 255 at the pixels' centres, in pixels from the bottom left corner, with a margin of background. */
export interface Coverage extends ScalarGrid {
  values: Uint8Array;
}

/** The width of the margin, and the farthest that a soft edge spreads. */
const MARGIN = 2;
/** Contrast below these, out of 255 and as a fraction of the strongest, is noise such as JPEG's ringing. */
const LEAST_CONTRAST = 12;
const NOISE = 0.16;

function borderPixels({ width, height }: Raster): number[] {
  const pixels = [];
  for (let x = 0; x < width; x++) pixels.push(x, (height - 1) * width + x);
  for (let y = 0; y < height; y++) pixels.push(y * width, y * width + width - 1);
  return pixels;
}

/** The commonest colour of the border, roughly; null if that is transparent. */
function backgroundOf(raster: Raster): number[] | null {
  const { rgba } = raster;
  const groups = new Map<number, number[]>();
  for (const pixel of borderPixels(raster)) {
    const at = 4 * pixel;
    const key =
      rgba[at + 3] < 128 ? -1 : ((rgba[at] >> 5) << 6) | ((rgba[at + 1] >> 5) << 3) | (rgba[at + 2] >> 5);
    const group = groups.get(key) ?? [];
    group.push(at);
    groups.set(key, group);
  }
  const [key, group] = [...groups].reduce((most, next) => (next[1].length > most[1].length ? next : most));
  if (key < 0) return null;
  return [0, 1, 2].map((k) => Uint8Array.from(group, (at) => rgba[at + k]).sort()[group.length >> 1]);
}

/** Each pixel's largest difference from the background in any channel, laid out as a coverage. */
function contrastOf(raster: Raster, columns: number): { contrast: Uint8Array; strongest: number } {
  const { width, height, rgba } = raster;
  const background = backgroundOf(raster);
  const [red, green, blue] = background ?? [0, 0, 0];
  const contrast = new Uint8Array(columns * (height + 2 * MARGIN));
  let strongest = 0;
  for (let y = 0, at = 0; y < height; y++) {
    for (
      let node = (height - 1 - y + MARGIN) * columns + MARGIN, end = node + width;
      node < end;
      node++, at += 4
    ) {
      const difference = background
        ? Math.max(Math.abs(rgba[at] - red), Math.abs(rgba[at + 1] - green), Math.abs(rgba[at + 2] - blue))
        : 255;
      contrast[node] = (difference * rgba[at + 3] + 255) >> 8;
      if (contrast[node] > strongest) strongest = contrast[node];
    }
  }
  return { contrast, strongest };
}

/** Beside the background, a pixel is covered in proportion to the full colour next to it, whatever that is. */
function coverageAt(contrast: Uint8Array, node: number, columns: number, noise: number): number {
  let full = 0;
  let marked = 0;
  for (let row = node - MARGIN * columns; row <= node + MARGIN * columns; row += columns) {
    for (let at = row - MARGIN; at <= row + MARGIN; at++) {
      if (contrast[at] > full) full = contrast[at];
      if (contrast[at] > noise) marked++;
    }
  }
  if (marked === (2 * MARGIN + 1) ** 2) return 255;
  const faintAndAlone = full < 2.5 * noise && marked < 8;
  return faintAndAlone ? 0 : (255 * contrast[node]) / full;
}

export function coverageOf(raster: Raster): Coverage {
  const [xs, ys] = [raster.width, raster.height].map((side) =>
    Float64Array.from({ length: side + 2 * MARGIN }, (_, i) => i - MARGIN + 0.5),
  );
  const { contrast, strongest } = contrastOf(raster, xs.length);
  const noise = Math.max(LEAST_CONTRAST, NOISE * strongest);
  const values = new Uint8Array(contrast.length);
  for (let node = 0; node < values.length; node++) {
    if (contrast[node] <= noise) continue;
    values[node] = contrast[node] === strongest ? 255 : coverageAt(contrast, node, xs.length, noise);
  }
  return { xs, ys, values };
}
