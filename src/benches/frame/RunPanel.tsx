import { ChevronLast, Pause, Play, SkipBack, StepForward } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../ui/Button.tsx';
import { useBench, useBenchState } from './context.ts';
import { editChecked } from './history.ts';
import type { PictureFeed } from './pictures.ts';
import './run.css';
import { changeRun, restart } from './running.ts';
import type { BenchState } from './store.ts';

const SPEEDS = [
  { speed: 0.25, label: '¼×' },
  { speed: 1, label: '1×' },
  { speed: 4, label: '4×' },
];

function Transport({ feed }: { feed: PictureFeed }): ReactNode {
  const { store } = useBench();
  const { run, info } = useBenchState('run', 'info');
  const { states, at, playing, speed } = run;
  const state = states.at(at);
  const done = state?.done ?? false;
  const pausedThen = (act: () => void) => (): void => {
    changeRun(store, { playing: false });
    act();
  };
  return (
    <div className="transport" role="group" aria-label="Playback">
      <Button
        tone="primary"
        icon={playing ? Pause : Play}
        onClick={() => {
          if (done) restart(store);
          changeRun(store, { playing: !playing });
        }}
      >
        {playing ? 'Pause' : done ? 'Again' : 'Play'}
      </Button>
      <IconButton icon={SkipBack} label="Back to the start" onClick={() => restart(store)} />
      <IconButton
        icon={StepForward}
        label="One step"
        disabled={done}
        onClick={pausedThen(() => feed.advance('step'))}
      />
      {info.run?.fastForward && (
        <IconButton
          icon={ChevronLast}
          label="Jump to the end"
          disabled={done}
          onClick={pausedThen(() => feed.advance('end'))}
        />
      )}
      <input
        type="range"
        aria-label="Moment"
        aria-valuetext={`Step ${state?.step ?? 0}`}
        max={Math.max(1, states.length - 1)}
        value={at}
        disabled={states.length < 2}
        onChange={({ target }) => changeRun(store, { at: Number(target.value), playing: false })}
      />
      <span className="step-count">
        {done && <span className="settled">Settled at </span>}
        {state?.step ?? 0}
      </span>
      <output className="visually-hidden">{done && 'Settled.'}</output>
      {info.run?.fastForward && (
        <select
          className="input"
          aria-label="Speed"
          value={speed}
          onChange={({ target }) => changeRun(store, { speed: Number(target.value) })}
        >
          {SPEEDS.map((option) => (
            <option key={option.speed} value={option.speed}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}

/** The controls and graphs of a process that is being watched. `drawn` is the last picture that had measurements. */
export function RunPanel({ feed, drawn }: { feed: PictureFeed; drawn: BenchState['drawn'] }): ReactNode {
  const { bench, store } = useBench();
  const { run, scene } = useBenchState('run', 'scene');
  return (
    <section className="run-panel" aria-label="Watch it happen">
      <Transport feed={feed} />
      <div className="run-figures">
        {bench.RunPanel && drawn?.run && (
          <bench.RunPanel
            scene={scene}
            measurements={drawn.measurements}
            state={drawn.run}
            trace={run.trace}
            change={(changed) => editChecked(store, changed)}
          />
        )}
      </div>
    </section>
  );
}
