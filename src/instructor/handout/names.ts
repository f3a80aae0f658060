import type { Preset } from '../../marking/preset/schema.ts';

export const titleOf = (preset: Preset): string => preset.title.trim() || 'Fieldwork assignment';

/** The start of a file's name, which every system accepts. */
export const fileStem = (preset: Preset): string =>
  /^.{1,60}/u.exec(
    preset.title
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join('-') ?? '',
  )?.[0] ?? 'assignment';
