// Sorts hand-ins by what they were set, and has them marked against it.
import { groups } from 'd3-array';
import { labs } from 'virtual:catalogue';
import { loadBench } from '../../benches/registry.ts';
import { openPreset, sourceLab } from '../../lab/assignments.ts';
import type { Assignment } from '../../marking/preset/assignment.ts';
import type { Preset } from '../../marking/preset/schema.ts';
import { classOf, type HandIn } from '../../marking/results/handIn.ts';
import type { Student } from '../../marking/results/roster.ts';
import type { Asked, Work } from '../../marking/results/work.ts';

import type { BenchInfo, Progress } from '../../scene/benchModel.ts';
import { engine, WORKERS } from '../../workers/engine.ts';
import { titleOf } from '../words.ts';
import { markClass, type Unmarkable } from './markClass.ts';
import { ResultsStore } from './store.ts';

/** A preset, or the id of one of the site's labs as it is. */
export type Source = Preset | string;

export interface ClassEntry {
  id: string;
  title: string;
  handIns: HandIn[];
  /** Null if they are of a preset that is not in this browser. */
  source: Source | null;
}

export interface MarkedClass {
  assignment: Assignment;
  info: BenchInfo;
  works: Work[];
  unmarkable: Unmarkable[];
}

/** What every view of a class is given. */
export interface ClassProps extends MarkedClass {
  store: ResultsStore;
  asked: Asked[];
  students: Student[];
  /** The hand-in that counts for each student. It stays the same list while only points change. */
  counting: Work[];
}

export type View = 'Overview' | 'Drawings' | 'Questions' | 'Explanations' | 'Students';

/** Opens a view, at a question if one is named. */
export type Show = (view: View, question?: string) => void;

const SAMPLE_SIZE = 60;

/** The largest comes first. */
export function classesOf(handIns: Iterable<HandIn>, presets: Preset[]): ClassEntry[] {
  return groups(handIns, classOf)
    .map(([id, own]) => {
      const [{ attempt, title }] = own;
      const source =
        attempt.preset === undefined
          ? attempt.lab
          : (presets.find((each) => each.id === attempt.preset) ?? null);
      const known =
        typeof source === 'string' ? labs.find((lab) => lab.id === source)?.title : source && titleOf(source);
      return { id, handIns: own, source, title: known ?? (title.trim() || 'Untitled') };
    })
    .sort((a, b) => b.handIns.length - a.handIns.length);
}

const assignmentOf = async (source: Source): Promise<Assignment> =>
  typeof source === 'string'
    ? { lab: await sourceLab({ type: 'lab', lab: source }), preset: null }
    : openPreset(source);

/** An edited preset is another object, so its hand-ins are marked afresh. */
const remembered = new WeakMap<HandIn, { source: Source; outcome: Work | Unmarkable }>();

export async function markedClass(
  source: Source,
  handIns: HandIn[],
  signal: AbortSignal,
  onProgress: Progress,
): Promise<MarkedClass> {
  const assignment = await assignmentOf(source);
  const fresh = handIns.filter((handIn) => remembered.get(handIn)?.source !== source);

  const [{ info }, marked] = await Promise.all([
    loadBench(assignment.lab.bench),
    markClass(assignment, fresh, { pool: engine, lanes: WORKERS, signal, onProgress }),
  ]);
  for (const outcome of marked) remembered.set(outcome.handIn, { source, outcome });
  const outcomes = handIns.flatMap((handIn) => remembered.get(handIn)?.outcome ?? []);
  return {
    assignment,
    info,
    works: outcomes.filter((outcome) => 'marks' in outcome),
    unmarkable: outcomes.filter((outcome) => 'reason' in outcome),
  };
}

/** A store of its own, so that it can never be mixed with real results. */
export async function sampleClass(source: Source, onProgress: Progress): Promise<ResultsStore> {
  const assignment = await assignmentOf(source);
  const attempts = await engine.run('simulateClass', { assignment, count: SAMPLE_SIZE }, { onProgress });
  const store = new ResultsStore({ simulated: true });
  await store.change(
    'handIns',
    attempts.map((attempt) => {
      const key = attempt.student.id;
      return [
        key,
        { key, file: 'Simulated', title: assignment.lab.title, savedAt: attempt.startedAt, attempt },
      ];
    }),
  );
  return store;
}
