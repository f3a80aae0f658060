// Joins copies of a student's work that went on in different places, such as a frame and a tab.
import type { Attempt, Responses } from './attempt.ts';

export const isSameAttempt = (a: Attempt, b: Attempt): boolean =>
  a.seed === b.seed && a.number === b.number && a.startedAt === b.startedAt;

const answered = ({ responses }: Attempt): number => Object.keys(responses).length;

/** Where the two part ways the earlier answer stands. If one only goes further, it does. */
function standing(own: Responses[string], other: Responses[string]): Responses[string] {
  const fork = own.findIndex(({ at }, index) => index < other.length && at !== other[index].at);
  const keepsOwn = fork < 0 ? own.length >= other.length : own[fork].at < other[fork].at;
  return keepsOwn ? own : other;
}

function merged(own: Attempt, arriving: Attempt): Attempt {
  const responses = { ...arriving.responses };
  const carried = { ...arriving.carried };
  for (const [id, sent] of Object.entries(own.responses)) {
    responses[id] = standing(sent, Object.hasOwn(responses, id) ? responses[id] : []);
    if (responses[id] !== sent) continue;
    if (own.carried?.[id]) carried[id] = own.carried[id];
    else delete carried[id];
  }
  return {
    ...arriving,
    step: answered(own) > answered(arriving) ? own.step : arriving.step,
    responses,
    carried: Object.keys(carried).length > 0 ? carried : undefined,
    student: arriving.student.name ? arriving.student : own.student,
    visited: [...new Set([...own.visited, ...arriving.visited])],
    drafts: { ...own.drafts, ...arriving.drafts },
    hints: { ...own.hints, ...arriving.hints },
    reflections: { ...own.reflections, ...arriving.reflections },
    scenes: { ...own.scenes, ...arriving.scenes },
  };
}

/** The attempts with one from elsewhere among them. None is dropped, and the last is the one to go on with. */
export function withArrival(attempts: Attempt[], arriving: Attempt): Attempt[] {
  const twin = attempts.find((attempt) => isSameAttempt(attempt, arriving));
  const joined = twin ? merged(twin, arriving) : arriving;
  const others = attempts.filter((attempt) => attempt !== twin);
  const current = attempts.at(-1);
  const outranked =
    current &&
    current !== twin &&
    (current.number - joined.number || answered(current) - answered(joined)) > 0;
  return outranked ? others.toSpliced(-1, 0, joined) : [...others, joined];
}
