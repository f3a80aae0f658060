// The instructor's presets, kept in this browser.
import { create } from 'zustand';
import { readStored } from '../lms/storage.ts';
import { restorePreset, type Preset } from '../marking/preset/schema.ts';

function storedPresets(): Preset[] {
  const { presets } = JSON.parse(readStored('presets') ?? '{"presets": []}') as { presets: unknown[] };
  return presets.map(restorePreset);
}

export const useLibrary = create<{ presets: Preset[] }>(() => ({ presets: storedPresets() }));
