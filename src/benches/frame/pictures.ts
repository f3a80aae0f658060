// Keeps a store's picture up to date: drafts while things are moving, and a sharp picture once they rest.
import { messageOf } from '../../scene/errors.ts';
import { Latest } from '../../workers/latest.ts';
import type { WorkerPool } from '../../workers/pool.ts';
import type { BenchState, BenchStore } from './store.ts';

/** Milliseconds without a change after which a draft is sharpened. */
const REST = 130;

export interface PictureFeed {
  /** Stops the picture in hand, which stays stopped until the next change or `redraw`. */
  cancel(): void;
  redraw(): void;
  /** Starts following the store, and returns a function that stops. */
  follow(): () => void;
}

export function pictureFeed(store: BenchStore, pool: WorkerPool): PictureFeed {
  let sharpening: ReturnType<typeof setTimeout> | undefined;
  const latest = new Latest(pool, 'draw', {
    onResult: (drawn, { scene, request }) =>
      store.setState({ drawn: { ...drawn, scene, draft: request.draft }, solving: null }),
    onProgress: (fraction) => store.setState({ solving: { state: 'running', fraction } }),
    onError: (error) => store.setState({ solving: { state: 'stopped', reason: messageOf(error) } }),
  });

  function request(draft: boolean): void {
    const { scene, view, layers, projection, size, concealed } = store.getState();
    clearTimeout(sharpening);
    if (!size) return;
    latest.request({ scene, concealed, request: { view, layers, projection, ...size, draft } }, draft);
    if (draft) sharpening = setTimeout(() => request(false), REST);
  }

  function onChange(now: BenchState, before: BenchState): void {
    const edited = now.scene !== before.scene;
    const restyled = now.layers !== before.layers || now.projection !== before.projection;
    const reframed = now.view !== before.view || now.size !== before.size;
    if (restyled || (edited && !now.gesture)) request(false);
    else if (edited || reframed) request(now.drawn !== null);
  }

  function stop(): void {
    clearTimeout(sharpening);
    latest.cancel();
  }

  return {
    redraw: () => request(false),
    cancel() {
      stop();
      store.setState({ solving: { state: 'stopped', reason: 'Cancelled.' } });
    },
    follow() {
      const unsubscribe = store.subscribe(onChange);
      request(false);
      return () => {
        unsubscribe();
        stop();
      };
    },
  };
}
