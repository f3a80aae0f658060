import { chargesInfo } from '../../scene/charges/info.ts';
import type { ChargesMeasurements } from '../../scene/charges/readings.ts';
import type { ChargesScene } from '../../scene/charges/schema.ts';
import type { Bench } from '../frame/bench.ts';
import { LineGraphs } from '../frame/LineGraphs.tsx';
import about from './about.md?raw';
import { TOOL_ICONS } from './icons.tsx';

import { readouts } from './readouts.ts';
import { Settings } from './Settings.tsx';

export const bench: Bench<ChargesScene, ChargesMeasurements> = {
  info: chargesInfo,
  icons: TOOL_ICONS,
  about,
  readouts,
  bulletin: ({ tests }) => tests,
  Settings,
  Panel: LineGraphs,
};
