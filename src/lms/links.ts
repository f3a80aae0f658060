// The addresses that a preset is handed out at.
import type { Preset } from '../marking/preset/schema.ts';
import { encodeLink } from '../scene/link.ts';

interface LinkOptions {
  embed?: boolean;
  /** Nothing is saved or reported. With a step, the lab opens on it whatever has been answered. */
  preview?: { step?: string };
}

/** This site's address, without its route. */
export const siteAddress = (): string => location.href.split(/[?#]/)[0];

export function assignmentLink(preset: Preset, { embed, preview }: LinkOptions = {}): string {
  // The preset comes last, so that a link which is cut short is always known to be.
  const query = new URLSearchParams({
    ...(embed && { embed: '1' }),
    ...(preview && { preview: preview.step ?? '' }),
    preset: encodeLink(preset),
  });
  return `${siteAddress()}#/assignment?${query}`;
}
