// Preset format 1: an instructor's settings on a lab or a scene.
import * as z from 'zod';
import { InputError } from '../../scene/errors.ts';
import { problemText, validate } from '../../scene/issues.ts';
import { LIMITS } from '../../scene/limits.ts';
import { isRecord } from '../../scene/paths.ts';
import { list } from '../../scene/schema.ts';
import { identifier, points, tries } from '../fields.ts';

const PRESET_KIND = 'fieldwork-preset';
const PRESET_FORMAT = 1;

const name = z.string().max(LIMITS.titleLength);
const restrictions = z.record(name, z.enum(['locked', 'hidden'])).default(() => ({}));

/** The part of an address before its path, as a browser writes it. Null if the text is not a web address. */
export function originOf(text: string): string | null {
  if (!/^https?:\/\/[^*\s]+$/i.test(text) || !URL.canParse(text)) return null;
  return new URL(text).origin;
}

const source = z.discriminatedUnion(
  'type',
  [
    /** One of the site's labs. */
    z.object({ type: z.literal('lab'), lab: identifier }),
    /** The text of the instructor's own lab. */
    z.object({ type: z.literal('yaml'), yaml: z.string().max(LIMITS.labBytes) }),
    /** A scene to explore, with questions that are answered in writing. */
    z.object({
      type: z.literal('scene'),
      scene: z.looseObject({ bench: z.string() }),
      questions: list(
        z.object({
          id: identifier,
          prompt: z.string().max(LIMITS.instructionsLength),
          model: z.string().max(LIMITS.instructionsLength).default(''),
        }),
        LIMITS.sceneQuestions,
      ),
    }),
  ],
  { error: () => 'must be lab, yaml or scene' },
);

const presetSchema = z.object({
  kind: z.literal(PRESET_KIND),
  format: z.literal(PRESET_FORMAT),
  /** Progress and hand-ins are filed under it, so it stays the same through edits and differs in a copy. */
  id: identifier,
  title: name,
  /** Markdown, shown before the first step. */
  instructions: z.string().max(LIMITS.instructionsLength).default(''),
  source,
  /** The ids of the steps that are left out. */
  omit: list(identifier, LIMITS.instruments),
  /** By question, in place of the lab's own. */
  points: z.record(identifier, points).default(() => ({})),
  /** By `objectKey`. A hidden object is locked too, and still acts on the others. */
  objects: restrictions,
  /** By layer or projection. A locked one stays as each step has it. */
  layers: restrictions,
  hiddenTools: list(name, LIMITS.instruments),
  /** Graded work has one attempt. A demonstration is set in large type, and has no score or hand-in. */
  mode: z.enum(['practice', 'graded', 'demonstration']).default('practice'),
  /** For every question but predictions, explanations and challenges. Left out, each keeps its own. */
  tries: tries.optional(),
  hints: z.boolean().default(true),
  /** When a student learns what was right. Unless that is at once, each question has one try. */
  feedback: z.enum(['at-once', 'at-end', 'never']).default('at-once'),
  /** The variant that everyone gets. Left out, each student gets their own. */
  variant: z.int().min(0).max(LIMITS.seed).optional(),
  /** The origin of the embedding page that is told of progress and score. */
  reportTo: name
    .refine((text) => originOf(text) === text, 'must be an origin, such as https://lms.example.edu')
    .optional(),
});

export type Preset = z.output<typeof presetSchema>;
export type PresetSource = Preset['source'];
export type Restriction = Preset['layers'][string];

/** Names an object of one step, such as `midpoint/charges.1`. */
export const objectKey = (step: string, object: string): string => `${step}/${object}`;

export const freshPresetId = (): string =>
  `p${[...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join('')}`;

export const newPreset = (title: string, from: z.input<typeof source>): Preset =>
  presetSchema.parse({ kind: PRESET_KIND, format: PRESET_FORMAT, id: freshPresetId(), title, source: from });

/** Every preset from outside (a file, a link, storage, a package) comes in through here. */
export function restorePreset(data: unknown): Preset {
  if (!isRecord(data) || data.kind !== PRESET_KIND) throw new InputError('This is not a Fieldwork preset.');
  if (typeof data.format === 'number' && data.format > PRESET_FORMAT)
    throw new InputError('This preset was made by a newer version of Fieldwork.');
  const crowded = ['points', 'objects', 'layers'].find(
    (field) => Object.keys(data[field] ?? {}).length > LIMITS.presetRules,
  );
  if (crowded) throw new InputError(`${crowded} has more than the limit of ${LIMITS.presetRules} entries.`);
  const result = validate(presetSchema, data);
  if ('problems' in result) throw new InputError(`${problemText(result.problems[0])}.`);
  return result.value;
}
