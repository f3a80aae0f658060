// Playing, pausing and scrubbing a process. `runPlayer.ts` does the asking.
import type { RunState } from '../../scene/benchModel.ts';
import { sameData } from '../../scene/paths.ts';
import { edit } from './history.ts';
import { NO_RUN, type BenchState, type BenchStore, type Run } from './store.ts';

const MOST_STATES = 300;
const MOST_STATE_BYTES = 50e6;
const MOST_TRACED = 600;

export const isWatching = ({ info, layers }: BenchState): boolean =>
  info.run !== undefined && layers.includes(info.run.layer);

/** Over the limit, drops the entry whose neighbours are closest, so that those kept stay evenly spread. */
function thinned<Entry extends { step: number }>(entries: Entry[], most: number): Entry[] {
  if (entries.length <= Math.max(2, most)) return entries;
  const gaps = entries.slice(2).map(({ step }, index) => step - entries[index].step);
  return entries.toSpliced(gaps.lastIndexOf(Math.min(...gaps)) + 1, 1);
}

/** Going on from an earlier state replaces those that came after it. */
export function withState(run: Run, state: RunState): Run {
  const before = ({ step }: { step: number }): boolean => step < state.step;
  const states = thinned(
    [...run.states.filter(before), state],
    Math.min(MOST_STATES, MOST_STATE_BYTES / state.values.byteLength),
  );
  const trace = thinned(
    [...run.trace.filter(before), { step: state.step, figures: state.figures }],
    MOST_TRACED,
  );
  return { ...run, states, trace, at: states.length - 1, playing: run.playing && !state.done };
}

export const changeRun = (store: BenchStore, change: Partial<Run>): void =>
  store.setState(({ run }) => ({ run: { ...run, ...change } }));

export const rewound = ({ playing, speed }: Run): Run => ({ ...NO_RUN, playing, speed });

/** Back to the very start, even from a scene that was saved partway. */
export function restart(store: BenchStore): void {
  const { info, scene, run } = store.getState();
  const fresh = info.run?.resuming?.(scene, null) ?? scene;
  store.setState({ run: { ...rewound(run), playing: false } });
  if (!sameData(fresh, scene)) edit(store, fresh);
}
