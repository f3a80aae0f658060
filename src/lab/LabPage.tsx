import { useEffect, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Bench } from '../benches/frame/bench.ts';
import { attemptFileOf } from '../lms/attemptFile.ts';
import type { Lab } from '../marking/lab.ts';
import { lastOpenStep } from '../marking/marks.ts';
import { engine } from '../workers/engine.ts';
import { SessionContext } from './context.ts';
import './lab.css';
import { Report, type NextLab } from './report/Report.tsx';
import { Session } from './session.ts';
import { StepView } from './StepView.tsx';

export function LabPage({ lab, bench, next }: { lab: Lab; bench: Bench; next?: NextLab }): ReactNode {
  const [session] = useState(() => new Session(lab, attemptFileOf(lab.id), engine));
  const marked = useStore(session.store, (state) => state.marked);
  const place = useStore(session.store, (state) => state.attempt.step);
  const failure = useStore(session.store, (state) => state.failure);
  useEffect(() => session.open(), [session]);

  if (failure !== null) throw new Error(failure);
  if (!marked) return <output className="loading">Loading…</output>;
  const wanted = Math.max(
    0,
    marked.variant.steps.findIndex(({ id }) => id === place),
  );
  return (
    <SessionContext value={session}>
      {place === null ? (
        <Report info={bench.info} marked={marked} next={next} />
      ) : (
        <StepView
          bench={bench}
          marked={marked}
          index={Math.min(wanted, lastOpenStep(marked.variant, marked.marks))}
        />
      )}
    </SessionContext>
  );
}
