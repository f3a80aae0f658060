import { SPEED_OF_LIGHT } from '../../physics/constants.ts';
import { boundingRect, rectHeight, rectWidth, type Rect } from '../../physics/vector.ts';
import { viewAround, type BenchInfo } from '../benchModel.ts';
import type { WaveSpan } from '../flashing.ts';
import { bodiesOf } from '../objects.ts';
import { DEFAULT_LAYERS, DIPOLES_EXAMPLES } from './examples.ts';
import { DIPOLES_KINDS } from './kinds.ts';
import { dipolesScene, periodOf, type DipolesScene } from './schema.ts';

/** Real seconds. A run that would play for less is slowed down. */
const SHORTEST_PLAY = 8;
/** Each is two flashes of the map. This leaves room for a higher speed under the limit of three. */
const PERIODS_A_SECOND = 0.7;

function fit(scene: DipolesScene): Rect {
  const places = [...bodiesOf(DIPOLES_KINDS, scene), ...scene.markers].map(({ position }) => position);
  const bounds = boundingRect(places.length > 0 ? places : [[0, 0]]);
  const size = Math.max(rectWidth(bounds), rectHeight(bounds));
  const wavelength = SPEED_OF_LIGHT * periodOf(scene);
  return viewAround(bounds, Math.max(Math.min(wavelength, 3 * size || wavelength), 0.6 * size));
}

function timeSpan({ dipoles, charges, planeWave, duration }: DipolesScene): WaveSpan {
  const paths = [...dipoles.map(({ origin }) => origin), ...charges.map(({ path }) => path)];
  const fastest = Math.max(
    planeWave?.omega ?? 0,
    ...dipoles.map(({ omega0 }) => omega0),
    ...paths.map((path) => ('omega' in path ? Math.abs(path.omega) : 0)),
  );
  const period = fastest > 0 ? (2 * Math.PI) / fastest : duration / 40;
  return {
    from: 0,
    to: duration,
    pace: Math.min(PERIODS_A_SECOND * period, duration / SHORTEST_PLAY),
    period,
    loops: false,
  };
}

export const dipolesInfo = {
  id: 'dipoles',
  title: 'Coupled dipoles',
  blurb:
    'Set model atoms ringing, and watch them trade energy through their own light, fade together, or go dark.',
  schema: dipolesScene,
  fields: Object.keys(dipolesScene.shape),
  sourceFields: ['dipoles', 'charges', 'planeWave', 'duration'],
  layers: [
    { id: 'fieldMap', label: 'Field along dipole 1', excludes: 'strengthMap' },
    { id: 'strengthMap', label: 'Field strength', excludes: 'fieldMap' },
    { id: 'vectors', label: 'Field vectors' },
    { id: 'grid', label: 'Grid' },
  ],
  defaultLayers: DEFAULT_LAYERS,
  projections: ['flat'],
  kinds: DIPOLES_KINDS,
  examples: DIPOLES_EXAMPLES,
  clock: timeSpan,
  keepsRuns: true,
  fit,
} satisfies BenchInfo<DipolesScene>;
