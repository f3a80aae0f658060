import { useEffect, useState } from 'react';
import { messageOf } from '../scene/errors.ts';

export interface Answer<T> {
  /** The latest that has come. It stays while the next is worked out, and if that fails. */
  value?: T;
  failure?: string;
  pending: boolean;
}

type Ask<T> = (signal: AbortSignal) => Promise<T>;

/** Calls `ask` once it has stayed the same for `delay` milliseconds, and cancels the call before. Null asks nothing. */
export function useAnswer<T>(ask: Ask<T> | null, delay = 0): Answer<T> {
  const [last, setLast] = useState<{ to?: Ask<T>; value?: T; failure?: string }>({});
  useEffect(() => {
    if (!ask) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    const timer = setTimeout(() => {
      ask(signal).then(
        (value) => signal.aborted || setLast({ to: ask, value }),
        (error: unknown) =>
          signal.aborted || setLast(({ value }) => ({ to: ask, value, failure: messageOf(error) })),
      );
    }, delay);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [ask, delay]);
  const pending = last.to !== ask;
  return { value: last.value, failure: pending ? undefined : last.failure, pending };
}
