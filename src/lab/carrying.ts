// Takes work from a frame to a tab and back. A frame on another site has storage of its own, or none.
import { attemptSchema, type Attempt, type Student } from '../marking/attempt.ts';
import { isSameAttempt } from '../marking/merge.ts';
import { studentKey, type Assignment } from '../marking/preset/assignment.ts';
import { InputError, messageOf } from '../scene/errors.ts';
import { decodeLink, encodeLink } from '../scene/link.ts';
import { warn } from '../ui/notices.tsx';
import { addressWith, currentRoute } from '../ui/route.ts';
import type { Session } from './session.ts';

const SUBJECT = 'fieldwork.work';

function workOn({ lab, preset }: Assignment, data: unknown): Attempt | null {
  const { data: work } = attemptSchema.safeParse(data);
  return work?.lab === lab.id && work.preset === preset?.id ? work : null;
}

export const addressInTab = ({ store }: Session): string =>
  addressWith({ embed: null, work: encodeLink(store.getState().attempt) });

/** The work in this page's address, if there is any and it is this student's. */
export function linkedWork(assignment: Assignment, student?: Student): Attempt | null {
  const code = currentRoute().query.get('work');
  if (code === null) return null;
  try {
    const work = workOn(assignment, decodeLink(code));
    if (!work) throw new InputError('It is not of this lab.');
    return student && studentKey(student) !== studentKey(work.student) ? null : work;
  } catch (error) {
    queueMicrotask(() => warn(`The progress in this link could not be opened. ${messageOf(error)}`));
    return null;
  }
}

/** In the tab: takes the work out of the address, and keeps the frame up to date. Returns a function that stops. */
export function carryOn({ store }: Session, work: Attempt): () => void {
  const { attempt, saving } = store.getState();
  if (saving === 'saved') history.replaceState(null, '', addressWith({ work: null }));
  if (!isSameAttempt(attempt, work))
    warn('You had got further with this lab in this browser, so that work is shown.');
  return store.subscribe((now, before) => {
    if (now.attempt === before.attempt) return;
    (window.opener as Window | null)?.postMessage({ subject: SUBJECT, work: now.attempt }, location.origin);
  });
}

/** In the frame: follows the tab that it opened, so that the page around it still hears the score. */
export function followTab(session: Session, tab: Window): void {
  window.addEventListener(
    'message',
    ({ source, origin, data }: MessageEvent<{ subject?: string; work?: unknown } | null>) => {
      const work =
        source === tab &&
        origin === location.origin &&
        data?.subject === SUBJECT &&
        workOn(session, data.work);
      if (work) session.receive(work);
    },
  );
}
