// The stage in words, and what has changed on it.
import { rectWidth } from '../../physics/vector.ts';
import { objectsOf } from '../../scene/objects.ts';
import { formatPoint, formatQuantity } from '../../scene/units/format.ts';
import type { Bench } from './bench.ts';
import { readoutsOf } from './readouts.ts';
import type { BenchState } from './store.ts';

/** More would be of no use to a listener. */
const MOST_DESCRIBED = 40;
const MOST_ANNOUNCED = 2;

interface Described {
  id: string;
  name: string;
  /** What it is, and where. */
  facts: string[];
  readings: string[];
}

export interface Account {
  view: string;
  layers: string[];
  concealed: boolean;
  time: string;
  markers: string[];
  objects: Described[];
  selected: string | null;
}

/** Null until there is a picture. */
export function accountOf(bench: Bench, state: BenchState): Account | null {
  const { drawn, view, layers, concealed, setup, selected, clock } = state;
  if (!drawn) return null;
  const { scene } = drawn;
  const at = (point: number[]): string => formatPoint(point[2] ? point : point.slice(0, 2), rectWidth(view));
  return {
    view: `The stage runs from ${at(view.min)} to ${at(view.max)}.`,
    layers: bench.info.layers.filter(({ id }) => layers.includes(id)).map(({ label }) => label.toLowerCase()),
    concealed,
    time: bench.info.clock?.(scene) ? `The time is ${formatQuantity(clock.time, 's')}.` : '',
    markers: scene.markers.map(({ label, position }) => `Point ${label} is at ${at(position)}.`),
    selected,
    objects: objectsOf(bench.info.kinds, scene, setup?.hidden).map((object, index) => {
      const { id, name, kind, item } = object;
      if (index >= MOST_DESCRIBED && id !== selected) return { id, name, facts: [], readings: [] };
      const places = kind
        .handles(item, scene)
        .filter(({ reshapes }) => !reshapes)
        .map(({ part = '', position }) => `${part} at ${at(position)}`.trim());
      return {
        id,
        name,
        facts: [kind.summary?.(item) ?? '', ...places].filter(Boolean),
        readings: readoutsOf(bench, drawn, object)
          .filter(({ detail }) => !detail)
          .map(({ label, value, unit }) => `${label} ${formatQuantity(value, unit)}`),
      };
    }),
  };
}

const sentence = (...parts: string[]): string => `${parts.join(', ')}.`;

/** A sentence for each thing on the stage. */
export function sentencesOf({ view, layers, concealed, time, markers, objects }: Account): string[] {
  return [
    [view, layers.length > 0 && `Layers: ${sentence(...layers)}`, time].filter(Boolean).join(' '),
    ...(concealed ? ['Results are hidden until you answer.'] : []),
    ...markers,
    ...objects
      .slice(0, MOST_DESCRIBED)
      .map(({ name, facts, readings }) => sentence(name, ...facts, ...readings)),
    ...(objects.length > MOST_DESCRIBED ? [`And ${objects.length - MOST_DESCRIBED} more objects.`] : []),
  ];
}

const without = (list: string[], known: string[]): string[] => list.filter((each) => !known.includes(each));

const listOf = (id: string): string => id.split('.')[0];

/** Only what differs, in a few sentences: the selected object first, then the instruments. */
export function changeBetween(before: Account, now: Account): string {
  const earlier = new Map(before.objects.map((object) => [object.id, object]));
  const ids = new Set(now.objects.map(({ id }) => id));
  const lost = before.objects.filter(({ id }) => !ids.has(id));
  // The others of its kind move up a place, and have not changed for that.
  const renumbered = new Set(lost.map(({ id }) => listOf(id)));
  const rank = ({ id }: Described): number => (id === now.selected ? 0 : id.startsWith('probes') ? 1 : 2);
  const changes = now.objects
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap(({ id, name, facts, readings }) => {
      const old = earlier.get(id);
      if (!old) return sentence(`${name} added`, ...facts, ...readings);
      if (renumbered.has(listOf(id))) return [];
      // A new view may write the same place in another unit.
      const moved = now.view === before.view || id === now.selected ? without(facts, old.facts) : [];
      const justSelected = id === now.selected && id !== before.selected;
      const news = [...moved, ...(justSelected ? readings : without(readings, old.readings))];
      return news.length > 0 ? sentence(name, ...news) : [];
    });
  const removed = earlier.get(before.selected ?? '') ?? lost[0];
  const more = changes.length - MOST_ANNOUNCED;
  return [
    lost.length > 0 && `${lost.length === 1 ? removed.name : `${lost.length} objects`} removed.`,
    now.time !== before.time && now.time,
    ...without(now.layers, before.layers).map((layer) => `Showing ${layer}.`),
    ...without(before.layers, now.layers).map((layer) => `No longer showing ${layer}.`),
    ...changes.slice(0, MOST_ANNOUNCED),
    more > 0 && `${more} more changed.`,
    changes.length === 0 && now.view !== before.view && now.view,
  ]
    .filter(Boolean)
    .join(' ');
}
