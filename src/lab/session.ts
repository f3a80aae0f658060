// One student's run through a lab: the stored attempt, and the variant and marks that workers derive from it.
import { createStore, type StoreApi } from 'zustand/vanilla';
import type { AttemptFile } from '../lms/attemptFile.ts';
import type { Gradebook } from '../lms/scorm/gradebook.ts';
import type { SaveResult } from '../lms/storage.ts';
import { newAttempt, withResponse, type Attempt, type Student } from '../marking/attempt.ts';
import type { Lab } from '../marking/lab.ts';
import { lastOpenStep, type Marks } from '../marking/marks.ts';
import { isSameAttempt, withArrival } from '../marking/merge.ts';
import { variantFor, VARIANTS, type Assignment } from '../marking/preset/assignment.ts';
import type { Preset } from '../marking/preset/schema.ts';
import type { Variant } from '../marking/variant.ts';
import { messageOf } from '../scene/errors.ts';
import { sameData } from '../scene/paths.ts';
import type { WorkerPool } from '../workers/pool.ts';

export interface Marked {
  variant: Variant;
  marks: Marks;
  /** The responses that the marks are of. */
  responses: Attempt['responses'];
}

export interface SessionState {
  attempt: Attempt;
  /** Null until the attempt's variant has been solved. */
  marked: Marked | null;
  /** A draft that is being dragged, and is not worth saving yet. */
  moving: { question: string; draft: unknown } | null;
  saving: SaveResult;
  foundDamage: boolean;
  failure: string | null;
}

/** The circumstances in which an assignment is done. */
export interface Sitting {
  file: AttemptFile;
  /** Known before the work begins, and not to be changed during it. */
  student?: Student;
  /** Lets someone else sign in. */
  signOut?(): void;
  /** An instructor is trying it out. With a step, it opens there and every step is open. */
  preview?: { step?: string };
  /** In a SCORM package. Null if that found no LMS to talk to. */
  gradebook?: Gradebook | null;
}

type ByQuestion = 'drafts' | 'hints' | 'reflections' | 'scenes';

const now = (): string => new Date().toISOString();

function seedFor(preset: Preset | null, student: Student, previous?: Attempt): number {
  const [drawn] = crypto.getRandomValues(new Uint32Array(1));
  if (!preset) return drawn;
  const other = previous ? previous.seed + (drawn % (VARIANTS - 1)) : drawn;
  return variantFor(preset, student) ?? 1 + (other % VARIANTS);
}

export class Session {
  readonly lab: Lab;
  readonly preset: Preset | null;
  readonly sitting: Sitting;
  readonly store: StoreApi<SessionState>;
  /** There is a report to see and hand in. */
  readonly isMarked: boolean;
  private readonly file: AttemptFile;
  private readonly pool: WorkerPool;
  private marking: AbortController | null = null;

  constructor({ lab, preset }: Assignment, sitting: Sitting, pool: WorkerPool) {
    const { file } = sitting;
    this.lab = lab;
    this.preset = preset;
    this.sitting = sitting;
    this.file = file;
    this.pool = pool;
    this.isMarked =
      preset?.mode !== 'demonstration' && lab.steps.some((step) => step.reveal || step.questions.length > 0);
    const first = { ...this.nextAttempt(), step: sitting.preview?.step };
    const attempts = file.change((stored) => (stored.length > 0 ? stored : [first]));
    this.store = createStore<SessionState>(() => ({
      attempt: attempts[attempts.length - 1],
      marked: null,
      moving: null,
      saving: file.saving,
      foundDamage: file.damaged !== null,
      failure: null,
    }));
  }

  /** Starts marking, and following other tabs. Returns a function that stops. */
  open(): () => void {
    void this.remark();
    const stop = this.file.onChangeElsewhere(() => this.adopt(this.file.read()));
    return () => {
      stop();
      this.marking?.abort();
    };
  }

  /** The index of the last step that may be opened. */
  lastOpen({ variant, marks }: Marked): number {
    const roams = this.preset?.mode === 'demonstration' || this.sitting.preview?.step !== undefined;
    return roams ? variant.steps.length : lastOpenStep(variant, marks);
  }

  /** Saves the response before anything is revealed, so that a reload cannot take it back. Null asks to be shown the answer. */
  respond(question: string, answer: unknown): void {
    const seen = this.store.getState().marked?.responses[question]?.length ?? 0;
    const at = now();
    this.update((attempt) => withResponse(attempt, question, seen, answer, at));
  }

  note<Field extends ByQuestion>(field: Field, id: string, value: Attempt[Field][string]): void {
    this.update((attempt) => ({ ...attempt, [field]: { ...attempt[field], [id]: value } }));
  }

  /** Null is the report. */
  goTo(step: string | null): void {
    const { attempt } = this.store.getState();
    // The tab's own place is set directly, so that another tab does not drag it along.
    this.store.setState({ attempt: { ...attempt, step } });
    this.update((stored) => ({
      ...stored,
      step,
      visited: [...new Set([...stored.visited, this.lab.steps[0].id, ...(step ? [step] : [])])],
    }));
  }

  sign(student: Partial<Student>): void {
    this.update((attempt) => ({ ...attempt, student: { ...attempt.student, ...student } }));
  }

  /** A further attempt, with new numbers unless they are fixed. The earlier ones stay stored. */
  startAgain(): void {
    const next = this.nextAttempt(this.file.read().at(-1));
    this.adopt(this.file.change((attempts) => [...attempts, next]));
  }

  /** Takes in work that was done in another window, with storage of its own. */
  receive(work: Attempt): void {
    this.adopt(this.file.change((attempts) => withArrival(attempts, work)));
  }

  private nextAttempt(previous?: Attempt): Attempt {
    const fresh = newAttempt(this.lab.id, 0, now(), previous);
    const student = this.sitting.student ?? fresh.student;
    return { ...fresh, student, preset: this.preset?.id, seed: seedFor(this.preset, student, previous) };
  }

  private update(change: (attempt: Attempt) => Attempt): void {
    const own = this.store.getState().attempt;
    this.adopt(
      this.file.change((attempts) =>
        attempts.some((attempt) => isSameAttempt(attempt, own))
          ? attempts.map((attempt) => (isSameAttempt(attempt, own) ? change(attempt) : attempt))
          : [...attempts, change(own)],
      ),
    );
  }

  private adopt(attempts: Attempt[]): void {
    const before = this.store.getState();
    const latest = attempts.at(-1) ?? before.attempt;
    const same = isSameAttempt(latest, before.attempt);
    this.store.setState({
      attempt: same ? { ...latest, step: before.attempt.step } : latest,
      marked: same ? before.marked : null,
      moving: null,
      saving: this.file.saving,
      foundDamage: this.file.damaged !== null,
    });
    if (!same || !sameData(latest.responses, before.attempt.responses)) void this.remark();
  }

  /** Only the questions whose responses have changed are marked again, since some take a solve. */
  private async remark(): Promise<void> {
    this.marking?.abort();
    this.marking = new AbortController();
    const { signal } = this.marking;
    const { attempt, marked } = this.store.getState();
    const { seed, responses, carried } = attempt;
    const { lab, preset, pool } = this;
    const unchanged = Object.keys(responses).filter((id) => sameData(responses[id], marked?.responses[id]));
    const changed = Object.fromEntries(Object.entries(responses).filter(([id]) => !unchanged.includes(id)));
    try {
      const variant = marked?.variant ?? (await pool.run('pose', { lab, preset, seed }, { signal }));
      const marks = await pool.run('mark', { variant, responses: changed, carried }, { signal });
      signal.throwIfAborted();
      for (const id of unchanged) if (marked && id in marks) marks[id] = marked.marks[id];
      this.store.setState({ marked: { variant, marks, responses } });
    } catch (error) {
      if (!signal.aborted) this.store.setState({ failure: messageOf(error) });
    }
  }
}
