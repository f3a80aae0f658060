// The instructor's presets, kept in this browser.
import { create } from 'zustand';
import { onStoredChange, readStored, SAVE_TROUBLE, setAside, writeStored } from '../lms/storage.ts';
import { restorePreset, type Preset } from '../marking/preset/schema.ts';
import { InputError } from '../scene/errors.ts';
import { LIMITS } from '../scene/limits.ts';
import { isRecord } from '../scene/paths.ts';

export { readPresetFile } from '../marking/preset/file.ts';

const KEY = 'presets';
const LIBRARY_FORMAT = 1;

interface Library {
  /** The newest first. */
  presets: Preset[];
  /** Why the latest changes are not in storage. */
  trouble: string | null;
  /** What was found in storage that could not be read. */
  damage: string | null;
}

interface Stored {
  text: string | null;
  presets: Preset[];
  /** Entries that this version cannot read. They are written back as they are. */
  unreadable: unknown[];
  damage?: string;
  /** Why the key must not be written to. */
  barred?: string;
}

function entriesOf(text: string): unknown[] | 'newer' | 'damaged' {
  try {
    const data: unknown = JSON.parse(text);
    if (!isRecord(data)) return 'damaged';
    if (typeof data.format === 'number' && data.format > LIBRARY_FORMAT) return 'newer';
    return Array.isArray(data.presets) ? data.presets : 'damaged';
  } catch {
    return 'damaged';
  }
}

function parse(text: string | null): Stored {
  const found: Stored = { text, presets: [], unreadable: [] };
  if (text === null) return found;
  const entries = entriesOf(text);
  if (entries === 'newer')
    return { ...found, barred: 'This browser holds presets from a newer version of Fieldwork' };
  if (entries === 'damaged') {
    return setAside(KEY, text)
      ? {
          ...found,
          text: null,
          damage:
            'The presets saved in this browser could not be read. They have been set aside, not erased.',
        }
      : { ...found, barred: 'This browser holds damaged presets, and has no room to set them aside' };
  }
  for (const entry of entries) {
    try {
      found.presets.push(restorePreset(entry));
    } catch {
      found.unreadable.push(entry);
    }
  }
  const { length } = found.unreadable;
  if (length > 0)
    found.damage = `${length} of the presets saved in this browser could not be read. Nothing has been erased.`;
  return found;
}

let stored = parse(readStored(KEY));

/** Changes that are not in storage yet, by id. Null deletes. */
const unsaved = new Map<string, { preset: Preset | null; place: number }>();

export const useLibrary = create<Library>(() => ({
  presets: stored.presets,
  trouble: stored.barred ?? null,
  damage: stored.damage ?? null,
}));

/** Storage is read before every change, so that what another tab has saved is kept. */
function current(): Preset[] {
  const text = readStored(KEY);
  if (text !== stored.text) {
    stored = parse(text);
    if (stored.damage) useLibrary.setState({ damage: stored.damage });
  }
  let { presets } = stored;
  for (const [id, { preset, place }] of unsaved) {
    const index = presets.findIndex((other) => other.id === id);
    if (!preset) presets = presets.filter((other) => other.id !== id);
    else presets = index < 0 ? presets.toSpliced(place, 0, preset) : presets.with(index, preset);
  }
  return presets;
}

function commit(): void {
  const presets = current();
  if (stored.barred) return useLibrary.setState({ presets, trouble: stored.barred });
  const text = JSON.stringify({ format: LIBRARY_FORMAT, presets: [...presets, ...stored.unreadable] });
  const result = writeStored(KEY, text);
  if (result === 'saved') {
    stored = { ...stored, text, presets };
    unsaved.clear();
  }
  useLibrary.setState({ presets, trouble: result === 'saved' ? null : SAVE_TROUBLE[result] });
}

onStoredChange(KEY, () => useLibrary.setState({ presets: current() }));

/** Replaces the preset of the same id, or else adds it at `place`. Throws an InputError if the library is at its limit. */
export function savePreset(preset: Preset, place = 0): void {
  const presets = current();
  if (presets.length >= LIMITS.presets && !presets.some(({ id }) => id === preset.id))
    throw new InputError(`A browser keeps at most ${LIMITS.presets} presets. Export and delete some first.`);
  unsaved.set(preset.id, { preset, place });
  commit();
}

/** Changes only the fields that `change` returns, so that two tabs can work on one preset. */
export function editPreset(id: string, change: (preset: Preset) => Partial<Preset>): void {
  const preset = current().find((other) => other.id === id);
  if (preset) savePreset({ ...preset, ...change(preset) });
}

export function deletePreset(id: string): void {
  unsaved.set(id, { preset: null, place: 0 });
  commit();
}
