import { useEffect, useState, type ReactNode } from 'react';
import { useBench } from './context.ts';
import { objectById } from './editing.ts';
import { describe, readoutsOf, readoutText } from './readouts.ts';

/** The stage in words, for screen readers. It waits for a sharp picture, so a drag does not flood them. */
export function Description(): ReactNode {
  const { bench, store } = useBench();
  const [text, setText] = useState({ store, sentences: [] as string[], selected: '' });
  useEffect(
    () =>
      store.subscribe((state, before) => {
        const { drawn } = state;
        if (!drawn || drawn.draft || (drawn === before.drawn && state.selected === before.selected)) return;
        const object = objectById({ info: bench.info, scene: drawn.scene }, state.selected);
        const selected = object ? readoutText(readoutsOf(bench, drawn, object)) : '';
        setText({ store, sentences: describe(bench, state), selected });
      }),
    [bench, store],
  );
  const current = text.store === store;
  return (
    <div className="visually-hidden">
      <ul aria-label="What is on the stage">
        {current && text.sentences.map((sentence, index) => <li key={index}>{sentence}</li>)}
      </ul>
      <p aria-live="polite">{current && text.selected}</p>
    </div>
  );
}
