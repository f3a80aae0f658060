import { newPreset } from '../../src/marking/preset/schema.ts';
import { encodeLink } from '../../src/scene/link.ts';
import { modelFor } from '../../src/scene/models.ts';

/** A preset of a bench's first example. */
export const scenePreset = (bench) =>
  newPreset('Explore', { type: 'scene', scene: modelFor(bench).info.examples[0].scene(), questions: [] });

export const assignmentLinkRoute = (preset) => `assignment?preset=${encodeLink(preset)}`;
