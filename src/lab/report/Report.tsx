import { ArrowLeft, ArrowRight, Dices } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { isFinished, lastOpenStep, scoreOf, type Marks } from '../../marking/marks.ts';
import { questionsOf } from '../../marking/variant.ts';
import type { BenchInfo } from '../../scene/benchModel.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Header } from '../../ui/Header.tsx';
import { routeTo } from '../../ui/route.ts';
import { useSession, useSessionState } from '../context.ts';
import type { Marked } from '../session.ts';
import { StorageNotice } from '../StorageNotice.tsx';
import { HandIn } from './HandIn.tsx';
import './report.css';
import { points, ReportEntry, type Entry } from './ReportEntry.tsx';

export interface NextLab {
  id: string;
  title: string;
}

function Column({
  title,
  entries,
  info,
  marks,
}: {
  title: string;
  entries: Entry[];
  info: BenchInfo;
  marks: Marks;
}): ReactNode {
  if (entries.length === 0) return null;
  return (
    <div className="stack">
      <h3 className="eyebrow">{title}</h3>
      <ul className="stack">
        {entries.map((entry) => (
          <ReportEntry key={entry.question.id} {...{ info, entry, marks }} />
        ))}
      </ul>
    </div>
  );
}

function StartAgain(): ReactNode {
  const session = useSession();
  const [asking, setAsking] = useState(false);
  return (
    <>
      <Button icon={Dices} onClick={() => setAsking(true)}>
        Practise with new numbers
      </Button>
      {asking && (
        <Dialog title="Start again with new numbers?" onClose={() => setAsking(false)}>
          <p>
            This report will be replaced by that of the new attempt. If you need it, download your hand-in
            first.
          </p>
          <div className="row">
            <Button tone="primary" onClick={() => session.startAgain()}>
              Start again
            </Button>
            <Button onClick={() => setAsking(false)}>Keep this attempt</Button>
          </div>
        </Dialog>
      )}
    </>
  );
}

/** The marked summary, by objective. It leaves out every step whose result is still hidden, and those after it. */
export function Report({
  info,
  marked,
  next,
}: {
  info: BenchInfo;
  marked: Marked;
  next?: NextLab;
}): ReactNode {
  const session = useSession();
  const attempt = useSessionState((state) => state.attempt);
  const { lab } = session;
  const { variant, marks } = marked;
  const { steps } = variant;
  const reached = lastOpenStep(variant, marks);
  const entries = useMemo(
    () =>
      steps.slice(0, reached).flatMap((step) => questionsOf(step).map((question) => ({ question, step }))),
    [steps, reached],
  );
  const questions = steps.flatMap(questionsOf);
  const total = scoreOf(questions, marks);
  const unanswered = questions.filter(({ id }) => !marks[id].closed).length;
  const resume = steps.find((step) => !isFinished(step, marks, attempt.visited)) ?? steps[steps.length - 1];
  const objectives = lab.objectives.map((objective) => {
    const own = questions.filter((question) => question.objective === objective.id);
    return {
      ...objective,
      ...scoreOf(own, marks),
      forTakingPart: scoreOf(
        own.filter(({ id, type }) => type === 'explain' || !marks[id].right),
        marks,
      ).earned,
      entries: entries.filter(({ question }) => question.objective === objective.id),
    };
  });
  const started = new Date(attempt.startedAt).toLocaleDateString('en-GB', { dateStyle: 'long' });

  return (
    <>
      <Header title={lab.title}>
        <Button tone="quiet" icon={ArrowLeft} onClick={() => session.goTo(resume.id)}>
          Back to the lab
        </Button>
      </Header>
      <main className="report">
        <StorageNotice />
        <div className="report-top">
          <section className="summary card stack" aria-labelledby="summary">
            <div className="summary-head">
              <div>
                <h2 id="summary">Your report: {lab.title}</h2>
                <p className="muted">
                  {[attempt.student.name, attempt.student.id, `Attempt ${attempt.number}, begun ${started}`]
                    .filter(Boolean)
                    .join(' · ')}
                </p>
              </div>
              <p className="score">
                <strong>{Math.round((100 * total.earned) / (total.possible || 1))}%</strong>
                <span className="muted">
                  {points(total.earned)} of {points(total.possible)} points
                </span>
              </p>
            </div>
            <ul className="stack">
              {objectives.map(({ id, text, earned, possible, forTakingPart }) => (
                <li key={id} className="objective-score">
                  <span>{text}</span>
                  <span className="bar" aria-hidden>
                    <span style={{ width: `${(100 * (earned - forTakingPart)) / (possible || 1)}%` }} />
                    <span
                      className="taking-part"
                      style={{ width: `${(100 * forTakingPart) / (possible || 1)}%` }}
                    />
                  </span>
                  <span className="muted">
                    {points(earned)} / {points(possible)}
                    <span className="visually-hidden">
                      , of which {points(forTakingPart)} for taking part
                    </span>
                  </span>
                </li>
              ))}
            </ul>
            <p className="bar-key muted" aria-hidden>
              <span /> right answers <span className="taking-part" /> taking part: explanations, and
              predictions that missed
            </p>
            {unanswered > 0 && (
              <p className="storage-notice">
                {unanswered === 1 ? 'One question is' : `${unanswered} questions are`} not answered yet.
              </p>
            )}
          </section>
          <HandIn />
        </div>

        {objectives
          .filter((objective) => objective.entries.length > 0)
          .map(({ id, text, entries: own }) => (
            <section key={id} className="objective stack" aria-labelledby={`objective-${id}`}>
              <h2 id={`objective-${id}`}>{text}</h2>
              <div className="columns">
                <Column
                  title="Your first predictions"
                  entries={own.filter(({ question }) => question.prediction)}
                  {...{ info, marks }}
                />
                <Column
                  title="Your later answers"
                  entries={own.filter(({ question }) => !question.prediction)}
                  {...{ info, marks }}
                />
              </div>
            </section>
          ))}

        <div className="row screen-only">
          {next && (
            <a className="button primary" href={routeTo(`lab/${next.id}`)}>
              Next lab: {next.title} <ArrowRight size={16} aria-hidden />
            </a>
          )}
          <StartAgain />
        </div>
      </main>
    </>
  );
}
