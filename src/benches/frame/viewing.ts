// Pan, zoom, orbit and fit.
import {
  clamp,
  rectAround,
  rectCenter,
  rectHeight,
  rectWidth,
  type Vec2,
  type Vec3,
} from '../../physics/vector.ts';
import { viewOf } from '../../scene/benchModel.ts';
import { LIMITS } from '../../scene/limits.ts';
import { DEFAULT_ORBIT, planeShift, toPlane, toScreen } from '../../scene/picture/camera.ts';
import { cameraOf, type BenchStore } from './store.ts';

const RADIANS_PER_PIXEL = 0.008;

/** Ignores a view that a scene file could not hold. */
function setView(store: BenchStore, center: Vec2, width: number, height: number): void {
  const reach = Math.max(...center.map(Math.abs));
  if (Math.min(width, height) < Math.max(10 * LIMITS.leastLength, 1e-9 * reach)) return;
  if (reach + Math.max(width, height) < LIMITS.coordinate)
    store.setState({ view: rectAround(center, width, height) });
}

export function pan(store: BenchStore, movement: Vec2): void {
  const state = store.getState();
  const [dx, dy] = planeShift(cameraOf(state), movement);
  const [x, y] = rectCenter(state.view);
  setView(store, [x - dx, y - dy], rectWidth(state.view), rectHeight(state.view));
}

/** Magnifies by `factor`, keeping the place under the pixel `about` still; the middle, if none is given or the view is tilted. */
export function zoom(store: BenchStore, factor: number, about?: Vec2): void {
  const state = store.getState();
  const center = rectCenter(state.view);
  const [x, y] = about && state.projection === 'flat' ? toPlane(cameraOf(state), about) : center;
  const moved: Vec2 = [x + (center[0] - x) / factor, y + (center[1] - y) / factor];
  setView(store, moved, rectWidth(state.view) / factor, rectHeight(state.view) / factor);
}

export function turn(store: BenchStore, [dx, dy]: Vec2): void {
  const { azimuth, elevation } = store.getState().orbit;
  store.setState({
    orbit: {
      azimuth: azimuth - dx * RADIANS_PER_PIXEL,
      elevation: clamp(elevation + dy * RADIANS_PER_PIXEL, 0.05, Math.PI / 2),
    },
  });
}

/** A lab's step has a view of its own to return to. */
export function fit(store: BenchStore): void {
  const { info, scene, setup } = store.getState();
  store.setState({ view: setup ? viewOf(info, setup.scene) : info.fit(scene), orbit: DEFAULT_ORBIT });
}

/** Pans just enough to bring a point onto the stage. */
export function bringIntoView(store: BenchStore, point: Vec2 | Vec3): void {
  const camera = cameraOf(store.getState());
  const [x, y] = toScreen(camera, point);
  if (x >= 0 && x <= camera.width && y >= 0 && y <= camera.height) return;
  pan(store, [clamp(x, 70, camera.width - 70) - x, clamp(y, 70, camera.height - 70) - y]);
}
