// Moves a watched process on, one picture at a time, for `pictures.ts`.
import type { Advance } from '../../scene/benchModel.ts';
import { sameData } from '../../scene/paths.ts';
import type { DrawInput, Drawn } from '../../workers/tasks.ts';
import { isWatching, rewound, withState } from './running.ts';
import type { BenchState, BenchStore, Run } from './store.ts';

interface Feed {
  /** Asks for a draft, of the state that `by` leads to if it is given. */
  ask(by?: Advance): void;
  write(change: Partial<BenchState>): void;
}

function mustStartOver(now: BenchState, before: BenchState): boolean {
  if (isWatching(now) !== isWatching(before)) return true;
  if (!now.info.run || !isWatching(now) || now.scene === before.scene) return false;
  const earlier = now.info.run.dependsOn(before.scene);
  return now.info.run.dependsOn(now.scene).some((part, index) => !sameData(part, earlier[index]));
}

export class RunPlayer {
  private readonly store: BenchStore;
  private readonly feed: Feed;
  private nextFrame?: ReturnType<typeof setTimeout>;
  /** When the advance in hand was asked for. Other changes wait for it, since asking again would cancel it. */
  private advancingSince: number | null = null;
  /** A step or a jump that was asked for before the starting state had arrived. */
  private deferred: Advance | null = null;

  constructor(store: BenchStore, feed: Feed) {
    this.store = store;
    this.feed = feed;
  }

  advance(by: Advance): void {
    clearTimeout(this.nextFrame);
    // The starting state comes first, so that it is there to scrub back to.
    const started = this.store.getState().run.states.length > 0;
    this.deferred = started || typeof by !== 'string' ? null : by;
    this.feed.ask(started ? by : undefined);
  }

  stop(): void {
    clearTimeout(this.nextFrame);
    this.advancingSince = null;
  }

  /** The process's part of a request that is about to be sent. */
  request(by?: Advance): DrawInput['run'] {
    const state = this.store.getState();
    this.advancingSince = by ? performance.now() : null;
    return isWatching(state) ? { from: state.run.states[state.run.at] ?? null, by } : undefined;
  }

  /** The run with the states that a picture brings, or null if it brings none that are new. */
  extended(drawn: Drawn, input: DrawInput): Run | null {
    const { run } = this.store.getState();
    const isNew = input.run?.by !== undefined || run.states.length === 0;
    return isNew && drawn.run ? [...drawn.passed, drawn.run].reduce(withState, run) : null;
  }

  /** The picture that was asked for has come, and made `extended` of the run. False if no advance follows it. */
  carryOn(drawn: Drawn, extended: Run | null): boolean {
    const spent = performance.now() - (this.advancingSince ?? 0);
    this.advancingSince = null;
    if (!extended) return false;
    if (this.deferred) {
      this.advance(this.deferred);
      return true;
    }
    if (extended.playing) this.playAfter((drawn.run?.dwell ?? 0) / Math.min(1, extended.speed) - spent);
    return extended.playing;
  }

  /** Follows a change of the store. It is `busy` if an advance is in hand, whose picture will show the change. */
  react(now: BenchState, before: BenchState): 'busy' | 'paused' | 'scrubbed' | null {
    const startsOver = mustStartOver(now, before);
    const scrubbed = now.run.at !== before.run.at || now.run.states !== before.run.states;
    const paused = before.run.playing && !now.run.playing;
    if (startsOver) {
      this.deferred = null;
      this.feed.write({ run: { ...rewound(now.run), playing: now.run.playing && isWatching(now) } });
    }
    if (startsOver || scrubbed || paused) clearTimeout(this.nextFrame);
    if (now.run.playing && !before.run.playing) {
      this.advance({ speed: now.run.speed });
      return 'busy';
    }
    if (this.advancingSince !== null && !startsOver && !scrubbed) return 'busy';
    return paused ? 'paused' : scrubbed ? 'scrubbed' : null;
  }

  private playAfter(delay: number): void {
    clearTimeout(this.nextFrame);
    this.nextFrame = setTimeout(() => this.advance({ speed: this.store.getState().run.speed }), delay);
  }
}
