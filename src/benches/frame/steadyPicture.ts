import { useMemo, useSyncExternalStore } from 'react';
import type { Theme } from '../../scene/picture/palette.ts';
import type { Picture } from '../../scene/picture/types.ts';
import { flashGuard } from '../../stage/flashGuard.ts';
import type { BenchState, BenchStore } from './store.ts';

/** ms between offers of a picture that was held back. */
const RETRY = 40;

interface PictureSource {
  subscribe(changed: () => void): () => void;
  current(): Picture | null;
}

/** A store's newest picture, except that one which time has changed waits for as long as it would flash too much. */
export function steadyPictures(store: BenchStore, theme: Theme): PictureSource {
  const admits = flashGuard(theme);
  let shown = store.getState();

  function mustWait({ drawn, size, clock, view, layers }: BenchState): boolean {
    const sameSight = drawn?.scene === shown.drawn?.scene && view === shown.view && layers === shown.layers;
    const timed = clock.playing || (sameSight && clock.time !== shown.clock.time);
    if (!timed || !drawn?.picture.map || !size) return false;
    return !admits(drawn.picture.map, size.width * size.height, performance.now());
  }

  return {
    current: () => shown.drawn?.picture ?? null,
    subscribe(changed) {
      let timer: ReturnType<typeof setTimeout>;
      const offer = (): void => {
        const state = store.getState();
        clearTimeout(timer);
        if (state.drawn === shown.drawn) return;
        if (mustWait(state)) {
          timer = setTimeout(offer, RETRY);
        } else {
          shown = state;
          changed();
        }
      };
      const unsubscribe = store.subscribe((now, before) => now.drawn !== before.drawn && offer());
      offer();
      return () => {
        unsubscribe();
        clearTimeout(timer);
      };
    },
  };
}

export function useSteadyPicture(store: BenchStore, theme: Theme): Picture | null {
  const { subscribe, current } = useMemo(() => steadyPictures(store, theme), [store, theme]);
  return useSyncExternalStore(subscribe, current);
}
