// What can be done to objects: add, move, copy and delete.
import { clamp, inPlane, planarDistance, rectCenter, type Vec2 } from '../../physics/vector.ts';
import { rightsTo } from '../../scene/access.ts';
import { LIMITS } from '../../scene/limits.ts';
import {
  appendObject,
  bodiesOf,
  itemsOf,
  objectsOf,
  removeObject,
  replaceObject,
  shiftedItem,
  type ObjectKind,
  type SceneObject,
  type Tool,
} from '../../scene/objects.ts';
import { gridStep } from '../../scene/picture/camera.ts';
import type { Scene } from '../../scene/schema.ts';
import { roundTo } from '../../scene/units/format.ts';
import { announce } from '../../ui/notices.tsx';
import { edit } from './history.ts';
import type { BenchState, BenchStore } from './store.ts';

export const objectById = (
  { info, scene }: Pick<BenchState, 'info' | 'scene'>,
  id: string | null,
): SceneObject | undefined => objectsOf(info.kinds, scene).find((object) => object.id === id);

/** On the grid if snapping is on, and otherwise to a hundredth of it, which keeps links short and numbers neat. */
export function settled({ view, snap }: BenchState, [x, y]: Vec2): Vec2 {
  const step = gridStep(view) / (snap ? 1 : 100);
  return [roundTo(x, step), roundTo(y, step)];
}

export function moveHandle(store: BenchStore, id: string, handle: number, to: Vec2): void {
  const state = store.getState();
  const object = objectById(state, id);
  const current = object?.kind.handles(object.item, state.scene)[handle];
  if (!object || !current || planarDistance(inPlane(current.position), to) === 0) return;
  const bounded = inPlane(to.map((value) => clamp(value, -LIMITS.coordinate, LIMITS.coordinate)));
  edit(store, replaceObject(state.scene, object, current.move(bounded)));
}

/** The grid point nearest the middle of the view at which a tool's object is clear of the others. */
export function freeSpot(
  { info, scene, view }: BenchState,
  kind: ObjectKind,
  tool: Tool<Scene, unknown>,
): Vec2 {
  const step = gridStep(view);
  const [x, y] = rectCenter(view).map((value) => roundTo(value, step));
  const taken = [...bodiesOf(info.kinds, scene), ...scene.markers].map(({ position }) => inPlane(position));
  const offsets = [0, 4, -4, 8, -8];
  const spots = offsets
    .flatMap((across) => offsets.map((up): Vec2 => [across, up]))
    .sort((a, b) => Math.hypot(...a) - Math.hypot(...b))
    .map(([across, up]): Vec2 => [roundTo(x + across * step, step), roundTo(y + up * step, step)]);
  const room = (spot: Vec2): number =>
    kind
      .handles(tool.create(spot, view, scene), scene)
      .flatMap(({ position }) => taken.map((place) => planarDistance(place, inPlane(position))))
      .reduce((least, gap) => Math.min(least, gap), 3.5 * step);
  return spots.reduce((best, spot) => (room(spot) > room(best) ? spot : best));
}

function append(store: BenchStore, base: Scene, kind: ObjectKind, item: unknown): void {
  const count = itemsOf(kind, base).length;
  if (count >= kind.limit) return announce(`A scene can hold at most ${kind.limit} of these.`);
  const id = `${kind.list}.${count}`;
  edit(store, appendObject(base, kind, item), { selected: id, wantsFocus: id });
}

/** `base` is the scene to add to: during a drag from the toolbar, the one from before the drag. */
export function addObject(
  store: BenchStore,
  kind: ObjectKind,
  tool: Tool<Scene, unknown>,
  at: Vec2,
  base: Scene,
): void {
  append(store, base, kind, tool.create(at, store.getState().view, base));
}

function ownObject(state: BenchState, id: string): SceneObject | undefined {
  const object = objectById(state, id);
  return object && rightsTo(object, state.setup) === 'own' ? object : undefined;
}

export function duplicateObject(store: BenchStore, id: string): void {
  const state = store.getState();
  const object = ownObject(state, id);
  const offset = 3 * gridStep(state.view);
  if (object) append(store, state.scene, object.kind, shiftedItem(state.scene, object, [offset, -offset]));
}

export function deleteObject(store: BenchStore, id: string): void {
  const state = store.getState();
  const object = ownObject(state, id);
  if (object) edit(store, removeObject(state.scene, object), { selected: null });
}
