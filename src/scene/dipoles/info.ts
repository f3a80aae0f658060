import { SPEED_OF_LIGHT } from '../../physics/constants.ts';
import { boundingRect, rectHeight, rectWidth, type Rect } from '../../physics/vector.ts';
import { viewAround, type BenchInfo } from '../benchModel.ts';
import { bodiesOf } from '../objects.ts';
import { DEFAULT_LAYERS, DIPOLES_EXAMPLES } from './examples.ts';
import { DIPOLES_KINDS } from './kinds.ts';
import { dipolesScene, periodOf, type DipolesScene } from './schema.ts';

/** Real seconds. A run that would play for less is slowed down. */
const SHORTEST_PLAY = 8;
/** At the highest speed the map then flashes less than three times a second (WCAG 2.3.1). */
const PERIODS_A_SECOND = 0.7;

function fit(scene: DipolesScene): Rect {
  const places = [...bodiesOf(DIPOLES_KINDS, scene), ...scene.markers].map(({ position }) => position);
  const bounds = boundingRect(places.length > 0 ? places : [[0, 0]]);
  const size = Math.max(rectWidth(bounds), rectHeight(bounds));
  const wavelength = SPEED_OF_LIGHT * periodOf(scene);
  return viewAround(bounds, Math.max(Math.min(wavelength, 3 * size || wavelength), 0.6 * size));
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
  clock: (scene) => ({
    from: 0,
    to: scene.duration,
    pace: Math.min(PERIODS_A_SECOND * periodOf(scene), scene.duration / SHORTEST_PLAY),
    loops: false,
  }),
  keepsRuns: true,
  fit,
} satisfies BenchInfo<DipolesScene>;
