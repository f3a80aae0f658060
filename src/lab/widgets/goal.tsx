import { Gauges } from './Gauges.tsx';
import type { Widget } from './widget.ts';

export const goalWidget: Widget<'goal'> = {
  badge: 'Challenge',
  submitLabel: 'Check my arrangement',
  Input: ({ posed: { gauges }, variables }) =>
    gauges.length > 0 && <Gauges gauges={gauges} variables={variables} />,
  fromScene: (scene) => ({ scene }),
};
