// Keeps a store's picture up to date: drafts while things are moving, and a sharp picture once they rest.
import type { Advance } from '../../scene/benchModel.ts';
import { messageOf } from '../../scene/errors.ts';
import { sameData } from '../../scene/paths.ts';
import { Latest } from '../../workers/latest.ts';
import type { WorkerPool } from '../../workers/pool.ts';
import type { DrawInput, Drawn } from '../../workers/tasks.ts';
import { isWatching, rewound, withState } from './running.ts';
import type { BenchState, BenchStore } from './store.ts';

/** Milliseconds without a change after which a draft is sharpened. */
const REST = 130;

function mustStartOver(now: BenchState, before: BenchState): boolean {
  if (isWatching(now) !== isWatching(before)) return true;
  if (!now.info.run || !isWatching(now) || now.scene === before.scene) return false;
  const earlier = now.info.run.dependsOn(before.scene);
  return now.info.run.dependsOn(now.scene).some((part, index) => !sameData(part, earlier[index]));
}

export class PictureFeed {
  private readonly store: BenchStore;
  private readonly latest: Latest<'draw'>;
  private sharpening?: ReturnType<typeof setTimeout>;
  private nextFrame?: ReturnType<typeof setTimeout>;
  /** When the advance in hand was asked for. Other changes wait for it, since asking again would cancel it. */
  private advancingSince: number | null = null;
  /** Set while the feed itself changes the store, which is then no reason to ask again. */
  private writing = false;
  /** The last thing asked for. A draft that arrives for an earlier one is shown, but is no state of the process. */
  private wanted: DrawInput | null = null;
  /** A playing clock lets a sharp picture finish, since the stage's description waits for one. */
  private sharpInHand = false;
  /** A step or a jump that was asked for before the starting state had arrived. */
  private deferred: Advance | null = null;

  constructor(store: BenchStore, pool: WorkerPool) {
    const { info } = store.getState();
    this.store = store;
    this.latest = new Latest(
      pool,
      'draw',
      {
        onResult: (drawn, input) => this.receive(drawn, input),
        onProgress: (fraction) => this.write({ solving: { state: 'running', fraction } }),
        onError: (error) => this.halt(messageOf(error)),
      },
      info.keepsRuns ? info.id : undefined,
    );
  }

  /** Starts following the store, and returns a function that stops. */
  follow(): () => void {
    const unsubscribe = this.store.subscribe((now, before) => this.writing || this.react(now, before));
    this.redraw();
    return () => {
      unsubscribe();
      this.stop();
    };
  }

  redraw(): void {
    this.ask(false);
  }

  /** Stops the picture in hand, which stays stopped until the next change or `redraw`. */
  cancel(): void {
    this.halt('Cancelled.');
  }

  advance(by: Advance): void {
    clearTimeout(this.nextFrame);
    // The starting state comes first, so that it is there to scrub back to.
    const started = this.store.getState().run.states.length > 0;
    this.deferred = started || typeof by !== 'string' ? null : by;
    this.ask(true, started ? by : undefined);
  }

  private write(change: Partial<BenchState>): void {
    this.writing = true;
    this.store.setState(change);
    this.writing = false;
  }

  private stop(): void {
    clearTimeout(this.sharpening);
    clearTimeout(this.nextFrame);
    this.advancingSince = null;
    this.sharpInHand = false;
    this.latest.cancel();
  }

  private halt(reason: string): void {
    const { run, clock } = this.store.getState();
    this.stop();
    this.write({
      solving: { state: 'stopped', reason },
      run: { ...run, playing: false },
      clock: { ...clock, playing: false },
    });
  }

  private ask(draft: boolean, by?: Advance): void {
    const state = this.store.getState();
    const { info, scene, view, layers, projection, size, concealed, run, clock } = state;
    clearTimeout(this.sharpening);
    if (!size) return;
    this.advancingSince = by ? performance.now() : null;
    this.sharpInHand = !draft;
    this.wanted = {
      scene,
      time: info.clock?.(scene) && clock.time,
      concealed,
      request: {
        view,
        layers,
        projection,
        ...size,
        draft,
        lastShot: clock.lastShot,
        hidden: state.setup?.hidden,
      },
      run: isWatching(state) ? { from: run.states[run.at] ?? null, by } : undefined,
    };
    this.latest.request(this.wanted, draft && !by);
    if (draft && !by && !run.playing && !clock.playing)
      this.sharpening = setTimeout(() => this.redraw(), REST);
  }

  private receive(drawn: Drawn, input: DrawInput): void {
    const { run } = this.store.getState();
    const isNew =
      input === this.wanted && drawn.run !== null && (input.run?.by !== undefined || run.states.length === 0);
    const next =
      isNew && drawn.run
        ? [...drawn.passed, drawn.run].reduce(withState, run)
        : drawn.fault
          ? { ...run, playing: false }
          : run;
    const spent = performance.now() - (this.advancingSince ?? 0);
    this.write({
      drawn: { ...drawn, scene: input.scene, draft: input.request.draft },
      solving: null,
      run: next,
    });
    if (input !== this.wanted) return;
    this.sharpInHand = false;
    this.advancingSince = null;
    if (isNew && this.deferred) this.advance(this.deferred);
    else if (next.playing && isNew) this.playAfter((drawn.run?.dwell ?? 0) / Math.min(1, next.speed) - spent);
    else if (input.run?.by) this.sharpening = setTimeout(() => this.redraw(), REST);
  }

  private playAfter(delay: number): void {
    clearTimeout(this.nextFrame);
    this.nextFrame = setTimeout(() => this.advance({ speed: this.store.getState().run.speed }), delay);
  }

  private react(now: BenchState, before: BenchState): void {
    const edited = now.scene !== before.scene;
    const restyled = now.layers !== before.layers || now.projection !== before.projection;
    const reframed = now.view !== before.view || now.size !== before.size;
    const startsOver = mustStartOver(now, before);
    const scrubbed = now.run.at !== before.run.at || now.run.states !== before.run.states;
    const ticked = now.clock.time !== before.clock.time && !(now.clock.playing && this.sharpInHand);
    const paused = before.clock.playing && !now.clock.playing;
    if (startsOver) this.deferred = null;
    if (startsOver) this.write({ run: { ...rewound(now.run), playing: now.run.playing && isWatching(now) } });
    if (startsOver || scrubbed || (before.run.playing && !now.run.playing)) clearTimeout(this.nextFrame);

    if (now.run.playing && !before.run.playing) this.advance({ speed: now.run.speed });
    else if (this.advancingSince !== null && !startsOver && !scrubbed) return;
    else if (restyled || (edited && !now.gesture) || paused || (before.run.playing && !now.run.playing))
      this.ask(false);
    else if (edited || reframed || scrubbed || ticked) this.ask(now.drawn !== null);
  }
}
