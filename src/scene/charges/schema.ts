import * as z from 'zod';
import { LIMITS } from '../limits.ts';
import { baseScene, charge, label, length, list, span, vec2, vec3 } from '../schema.ts';

export const chargesScene = z.looseObject({
  ...baseScene.shape,
  bench: z.literal('charges'),
  charges: list(
    z.object({
      q: charge,
      position: vec3,
      /** Written under the charge in place of its value. */
      label: label.optional(),
      /** Drawn grey and of a standard size, so that a student has to work it out from the field. */
      mystery: z.boolean().optional(),
    }),
    LIMITS.charges,
  ),
  probes: list(vec3, LIMITS.probes),
  gaussSpheres: list(z.object({ center: vec3, radius: length }), LIMITS.instruments),
  /** Lines on the largest charge. */
  lineCount: z.int().min(0).max(LIMITS.lineCount).default(12),
  /** Volts. */
  equipotentials: list(z.number(), LIMITS.instruments),
  pinnedEquipotentials: list(vec2, LIMITS.instruments),
  pinnedLines: list(vec3, LIMITS.instruments),
  voltmeters: list(z.object({ red: vec3, black: vec3 }), LIMITS.instruments),
  rulers: list(span, LIMITS.instruments),
  lineGraphs: list(span, LIMITS.instruments),
  probesShow: z.enum(['both', 'E', 'V']).optional(),
  /** Metres of arrow for each V/m at a probe, and for each newton on a charge. Chosen to suit if left out. */
  arrowScale: z
    .object({ field: z.number().positive().optional(), force: z.number().positive().optional() })
    .optional(),
});

export type ChargesScene = z.output<typeof chargesScene>;
export type Charge = ChargesScene['charges'][number];
