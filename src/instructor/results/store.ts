// The hand-ins that an instructor has brought, and their decisions about them.
import { createStore } from 'zustand';
import { SAVE_TROUBLE } from '../../lms/storage.ts';
import { classOf } from '../../marking/results/handIn.ts';
import {
  noRecords,
  recordText,
  restoreRecords,
  type Decision,
  type Records,
  type Shelf,
  type Shelved,
} from '../../marking/results/records.ts';
import { eraseAll, readAll, writeAll } from './database.ts';

interface ResultsState extends Records {
  loaded: boolean;
  /** Why some changes are not in storage. */
  trouble: string | null;
  /** How many stored records could not be read. They are left as they are. */
  damaged: number;
}

/** What one tab tells the others. */
type News = { shelf: Shelf; removed: string[]; texts: string[] } | 'erased';

export class ResultsStore {
  readonly state = createStore<ResultsState>(() => ({
    ...noRecords(),
    loaded: false,
    trouble: null,
    damaged: 0,
  }));
  /** A simulated class is never stored. */
  readonly simulated: boolean;
  private opening?: Promise<void>;
  private tabs?: BroadcastChannel;

  constructor({ simulated }: { simulated: boolean }) {
    this.simulated = simulated;
  }

  open(): Promise<void> {
    return (this.opening ??= this.stored(async () => {
      const { records, damaged } = restoreRecords(await readAll());
      this.state.setState({ ...records, damaged });
      this.tabs = new BroadcastChannel('fieldwork-results');
      this.tabs.onmessage = ({ data }: MessageEvent<News>) => this.hear(data);
    }).then(() => this.state.setState({ loaded: true })));
  }

  /** Null removes. */
  change<S extends Shelf>(shelf: S, changes: [key: string, value: Shelved<S> | null][]): Promise<void> {
    if (changes.length === 0) return Promise.resolve();
    this.apply(shelf, changes);
    return this.stored(async () => {
      const texts = changes.map(([key, value]) => value && recordText(shelf, key, value));
      await writeAll(changes.map(([key], index) => [`${shelf}/${key}`, texts[index]]));
      const removed = changes.flatMap(([key, value]) => (value ? [] : key));
      this.tabs?.postMessage({ shelf, removed, texts: texts.filter((text) => text !== null) } satisfies News);
    });
  }

  decide(key: string, change: Decision): void {
    void this.change('decisions', [[key, { ...this.state.getState().decisions.get(key), ...change }]]);
  }

  /** With no points, the automatic mark is back. */
  givePoints(key: string, question: string, given: number | undefined): void {
    const { [question]: _, ...others } = this.state.getState().decisions.get(key)?.points ?? {};
    this.decide(key, { points: given === undefined ? others : { ...others, [question]: given } });
  }

  async remove(keys: string[]): Promise<void> {
    const gone = keys.map((key): [string, null] => [key, null]);
    await Promise.all([this.change('handIns', gone), this.change('decisions', gone)]);
  }

  async eraseClass(id: string): Promise<void> {
    const own = [...this.state.getState().handIns.values()].filter((handIn) => classOf(handIn) === id);
    await Promise.all([this.remove(own.map(({ key }) => key)), this.change('rules', [[id, null]])]);
  }

  eraseEverything(): Promise<void> {
    this.hear('erased');
    return this.stored(async () => {
      await eraseAll();
      this.state.setState({ trouble: null });
      this.tabs?.postMessage('erased' satisfies News);
    });
  }

  private apply(shelf: Shelf, changes: [string, unknown][]): void {
    const next = new Map<string, unknown>(this.state.getState()[shelf]);
    for (const [key, value] of changes) {
      if (value === null) next.delete(key);
      else next.set(key, value);
    }
    this.state.setState({ [shelf]: next });
  }

  private hear(news: News): void {
    if (news === 'erased') return this.state.setState({ ...noRecords(), damaged: 0 });
    const { shelf, removed, texts } = news;
    this.apply(shelf, [
      ...removed.map((key): [string, null] => [key, null]),
      ...restoreRecords(texts).records[shelf],
    ]);
  }

  private async stored(work: () => Promise<void>): Promise<void> {
    if (this.simulated) return;
    try {
      await work();
    } catch (error) {
      const full = error instanceof DOMException && error.name === 'QuotaExceededError';
      this.state.setState({ trouble: SAVE_TROUBLE[full ? 'full' : 'refused'] });
    }
  }
}

/** One for the life of the page, so that results which cannot be stored still survive a visit to another tab of it. */
export const results = new ResultsStore({ simulated: false });
