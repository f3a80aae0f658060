// One student's run through a lab: the stored attempt, and the variant and marks that workers derive from it.
import { createStore, type StoreApi } from 'zustand/vanilla';
import type { AttemptFile } from '../lms/attemptFile.ts';
import { saveProgress } from '../lms/progress.ts';
import type { SaveResult } from '../lms/storage.ts';
import { newAttempt, withResponse, type Attempt } from '../marking/attempt.ts';
import type { Lab } from '../marking/lab.ts';
import { isFinished, scoreOf, type Marks } from '../marking/marks.ts';
import { questionsOf, type Variant } from '../marking/variant.ts';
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

type ByQuestion = 'drafts' | 'hints' | 'reflections' | 'scenes';

const now = (): string => new Date().toISOString();
const freshSeed = (): number => crypto.getRandomValues(new Uint32Array(1))[0];

export class Session {
  readonly lab: Lab;
  readonly store: StoreApi<SessionState>;
  private readonly file: AttemptFile;
  private readonly pool: WorkerPool;
  private marking: AbortController | null = null;

  constructor(lab: Lab, file: AttemptFile, pool: WorkerPool) {
    this.lab = lab;
    this.file = file;
    this.pool = pool;
    const first = newAttempt(lab.id, freshSeed(), now());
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

  sign(student: Partial<Attempt['student']>): void {
    this.update((attempt) => ({ ...attempt, student: { ...attempt.student, ...student } }));
  }

  /** A further attempt with new numbers. The earlier ones stay stored. */
  startAgain(): void {
    const [seed, at] = [freshSeed(), now()];
    this.adopt(
      this.file.change((attempts) => [...attempts, newAttempt(this.lab.id, seed, at, attempts.at(-1))]),
    );
  }

  private update(change: (attempt: Attempt) => Attempt): void {
    const own = this.store.getState().attempt;
    this.adopt(
      this.file.change((attempts) =>
        attempts.some(({ seed }) => seed === own.seed)
          ? attempts.map((attempt) => (attempt.seed === own.seed ? change(attempt) : attempt))
          : [...attempts, change(own)],
      ),
    );
  }

  private adopt(attempts: Attempt[]): void {
    const before = this.store.getState();
    const latest = attempts.at(-1) ?? before.attempt;
    const same = latest.seed === before.attempt.seed;
    this.store.setState({
      attempt: same ? { ...latest, step: before.attempt.step } : latest,
      marked: same ? before.marked : null,
      moving: null,
      saving: this.file.saving,
      foundDamage: this.file.damaged !== null,
    });
    if (!same || !sameData(latest.responses, before.attempt.responses)) void this.remark();
    else if (latest.visited.length !== before.attempt.visited.length) this.recordProgress();
  }

  private async remark(): Promise<void> {
    this.marking?.abort();
    this.marking = new AbortController();
    const { signal } = this.marking;
    const { attempt, marked } = this.store.getState();
    const { seed, responses } = attempt;
    try {
      const variant =
        marked?.variant ?? (await this.pool.run('pose', { lab: this.lab, preset: null, seed }, { signal }));
      const marks = await this.pool.run('mark', { variant, responses }, { signal });
      signal.throwIfAborted();
      this.store.setState({ marked: { variant, marks, responses } });
      this.recordProgress();
    } catch (error) {
      if (!signal.aborted) this.store.setState({ failure: messageOf(error) });
    }
  }

  private recordProgress(): void {
    const { marked, attempt } = this.store.getState();
    if (!marked) return;
    const { steps } = marked.variant;
    const { earned, possible } = scoreOf(steps.flatMap(questionsOf), marked.marks);
    saveProgress(this.lab.id, {
      finished: steps.filter((step) => isFinished(step, marked.marks, attempt.visited)).length,
      steps: steps.length,
      percent: Math.round((100 * earned) / (possible || 1)),
    });
  }
}
