import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useBench } from './context.ts';
import { accountOf, changeBetween, sentencesOf, type Account } from './describing.ts';
import type { BenchState } from './store.ts';

/** ms of rest before a change is announced, so that a run of key presses is one change. */
const PAUSE = 400;
/** ms between updates of the list during play. */
const REFRESH = 1000;

const isMoving = ({ drawn, gesture, clock, run }: BenchState): boolean =>
  Boolean(drawn?.draft || gesture || clock.playing || run.playing);

/** The stage in words. Screen readers always have the list, and hear each change once things are at rest. */
export function Description({ open, answers = [] }: { open: boolean; answers?: string[] }): ReactNode {
  const { bench, store } = useBench();
  const [list, setList] = useState({ store, sentences: [] as string[] });
  const [news, setNews] = useState({ store, text: '' });
  const wasConcealed = useRef(false);

  useEffect(() => {
    let heard: Account | null = null;
    let timer: ReturnType<typeof setTimeout>;
    let listedAt = -Infinity;
    const announce = (account: Account): void => {
      const revealed = wasConcealed.current && !account.concealed;
      const change = heard ? changeBetween(heard, account) : revealed && 'The stage now shows its results.';
      if (change) setNews({ store, text: change });
      heard = account;
      wasConcealed.current = account.concealed;
    };
    const unsubscribe = store.subscribe((state, before) => {
      const moving = isMoving(state);
      if (moving) clearTimeout(timer);
      if (
        state.drawn === before.drawn &&
        state.selected === before.selected &&
        state.gesture === before.gesture
      )
        return;
      const due = (state.clock.playing || state.run.playing) && performance.now() - listedAt > REFRESH;
      if (state.drawn?.draft && !due) return;
      const account = accountOf(bench, state);
      if (!account) return;
      listedAt = performance.now();
      setList({ store, sentences: sentencesOf(account) });
      clearTimeout(timer);
      if (!heard) announce(account);
      else if (!moving) timer = setTimeout(announce, PAUSE, account);
    });
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, [bench, store]);

  const words = (
    <ul aria-label="What is on the stage">
      {list.store === store &&
        [...list.sentences, ...answers].map((sentence, index) => <li key={index}>{sentence}</li>)}
    </ul>
  );
  return (
    <>
      {open ? (
        <div className="description" role="region" aria-label="The stage in words" tabIndex={0}>
          {words}
        </div>
      ) : (
        <div className="visually-hidden">{words}</div>
      )}
      <p className="visually-hidden stage-news" aria-live="polite" aria-atomic>
        {news.store === store && news.text}
      </p>
    </>
  );
}
