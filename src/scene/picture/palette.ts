// The colours of a picture. They are data rather than CSS because WebGL and exported files need them too.
import type { Ink } from './types.ts';

export type Theme = 'light' | 'dark';

export interface Palette {
  paper: string;
  inks: Record<Ink, string>;
  /** From very negative, through the paper's own colour at zero, to very positive. Blue against orange survives colour blindness. */
  ramp: string[];
}

export const PALETTES: Record<Theme, Palette> = {
  light: {
    paper: '#fbfaf7',
    inks: {
      line: '#27303f',
      vector: '#4b5567',
      equipotential: '#1d6b45',
      instrument: '#11161f',
      force: '#8a4b00',
      grid: '#27303f',
      text: '#27303f',
      positive: '#c93a1e',
      negative: '#1f63c6',
      neutral: '#6b7280',
      prediction: '#a21caf',
      truth: '#00736b',
    },
    ramp: ['#3d7fcb', '#72a8e0', '#a6caee', '#d5e6f5', '#fbfaf7', '#fbe3cd', '#f8c19a', '#f0966a', '#df6542'],
  },
  dark: {
    paper: '#12161d',
    inks: {
      line: '#e2e7ef',
      vector: '#bcc5d4',
      equipotential: '#86e0ab',
      instrument: '#ffffff',
      force: '#ffcb66',
      grid: '#e2e7ef',
      text: '#e2e7ef',
      positive: '#d23f22',
      negative: '#2a6fd6',
      neutral: '#6b7280',
      prediction: '#f59bff',
      truth: '#4fe3d2',
    },
    ramp: ['#4d94e6', '#2c68b0', '#214778', '#1a2d47', '#12161d', '#3b241f', '#6b3423', '#a34a28', '#e0713c'],
  },
};

export const channels = (hex: string): number[] => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

/** Shades run from 0 to an even number, so that one of them is exactly the middle of the ramp. */
export const LAST_SHADE = 254;

function interpolate(ramp: string[]): Uint8Array {
  const stops = ramp.map(channels);
  return Uint8Array.from({ length: 256 * 4 }, (_, index) => {
    if (index % 4 === 3) return 255;
    const along = Math.min(1, (index >> 2) / LAST_SHADE) * (stops.length - 1);
    const stop = Math.min(stops.length - 2, Math.floor(along));
    const [from, to] = [stops[stop][index % 4], stops[stop + 1][index % 4]];
    return Math.round(from + (along - stop) * (to - from));
  });
}

const tables = new Map<Palette, Uint8Array>();

/** Red, green, blue and alpha of each of 256 shades. */
export function rampColours(palette: Palette): Uint8Array {
  const table = tables.get(palette) ?? interpolate(palette.ramp);
  tables.set(palette, table);
  return table;
}
