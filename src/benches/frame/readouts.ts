// A bench's measurements as text and as a table.
import { rectWidth } from '../../physics/vector.ts';
import type { Cell } from '../../scene/csv.ts';
import { objectsOf, type SceneObject } from '../../scene/objects.ts';
import { formatPoint, formatQuantity } from '../../scene/units/format.ts';
import type { Bench, Readout } from './bench.ts';
import type { BenchState } from './store.ts';

type Drawn = BenchState['drawn'];

/** A longer description would be of no use to a listener. */
const MOST_DESCRIBED = 40;

/** Of the scene that was last solved, which is a frame behind during a drag. None while results are hidden. */
export function readoutsOf(bench: Bench, drawn: Drawn, object: SceneObject | null): Readout[] {
  return drawn?.measurements ? bench.readouts(object, drawn.scene, drawn.measurements) : [];
}

export const readoutText = (readouts: Readout[]): string =>
  readouts
    .filter(({ detail }) => !detail)
    .map(({ label, value, unit }) => `${label} ${formatQuantity(value, unit)}`)
    .join(', ');

/** A sentence for each thing on the stage. */
export function describe(bench: Bench, { drawn, view, layers, concealed, setup }: BenchState): string[] {
  if (!drawn) return [];
  const { scene } = drawn;
  const objects = objectsOf(bench.info.kinds, scene, setup?.hidden);
  const shown = bench.info.layers
    .filter(({ id }) => layers.includes(id))
    .map(({ label }) => label.toLowerCase());
  const at = (point: number[]): string => formatPoint(point[2] ? point : point.slice(0, 2), rectWidth(view));
  return [
    `The stage runs from ${at(view.min)} to ${at(view.max)}.${shown.length > 0 ? ` Layers: ${shown.join(', ')}.` : ''}`,
    ...(concealed ? ['Results are hidden until you answer.'] : []),
    ...scene.markers.map(({ label, position }) => `Point ${label} is at ${at(position)}.`),
    ...objects.slice(0, MOST_DESCRIBED).map((object) => {
      const { name, kind, item } = object;
      const places = kind
        .handles(item, scene)
        .filter(({ reshapes }) => !reshapes)
        .map(({ part = '', position }) => `${part} at ${at(position)}`.trim());
      return `${[name, kind.summary?.(item), ...places, readoutText(readoutsOf(bench, drawn, object))].filter(Boolean).join(', ')}.`;
    }),
    ...(objects.length > MOST_DESCRIBED ? [`And ${objects.length - MOST_DESCRIBED} more objects.`] : []),
  ];
}

/** One row for each value of each object, in SI units. */
export function readingsTable(bench: Bench, drawn: NonNullable<Drawn>, hidden?: string[]): Cell[][] {
  const rows = (name: string, values: Readout[]): Cell[][] =>
    values.map(({ label, value, unit }) => [name, label, value, unit]);
  return [
    ['object', 'quantity', 'value', 'unit'],
    ...objectsOf(bench.info.kinds, drawn.scene, hidden).flatMap((object) =>
      rows(object.name, [...object.kind.properties(object.item), ...readoutsOf(bench, drawn, object)]),
    ),
    ...rows('System', readoutsOf(bench, drawn, null)),
  ];
}
