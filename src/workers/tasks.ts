// Everything that a worker can be asked to do.
import type { Responses } from '../marking/attempt.ts';
import { scopeOfScene, type Variables } from '../marking/context.ts';
import type { Gauge } from '../marking/fields.ts';
import type { Lab } from '../marking/lab.ts';
import { markResponses } from '../marking/mark.ts';
import type { Marks } from '../marking/marks.ts';
import { poseLab } from '../marking/pose.ts';
import { readGauges } from '../marking/scope.ts';
import type { Variant } from '../marking/variant.ts';
import type { Progress } from '../scene/benchModel.ts';
import { modelFor } from '../scene/models.ts';
import { buffersOf } from '../scene/picture/builder.ts';
import type { Picture, PictureRequest } from '../scene/picture/types.ts';
import type { Scene } from '../scene/schema.ts';

export interface TaskTools {
  progress: Progress;
  /** Hands buffers of the result to the main thread without copying them. */
  transfer(buffers: ArrayBufferLike[]): void;
}

export interface Drawn {
  picture: Picture;
  /** Null while results are hidden: they are then never computed, so nothing can show them. */
  measurements: unknown;
}

export const TASKS = {
  draw(input: { scene: Scene; request: PictureRequest; concealed: boolean }, tools: TaskTools): Drawn {
    const model = modelFor(input.scene.bench);
    const measurements = input.concealed ? null : model.measure(input.scene);
    const picture = model.draw(input.scene, input.request, measurements, tools.progress);
    tools.transfer(buffersOf(picture));
    return { picture, measurements };
  },

  pose: ({ lab, seed }: { lab: Lab; seed: number }): Variant => poseLab(lab, seed),

  mark: ({ variant, responses }: { variant: Variant; responses: Responses }): Marks =>
    markResponses(variant, responses),

  gauge: (input: { scene: Scene; variables: Variables; gauges: Gauge[] }): (number | null)[] =>
    readGauges(scopeOfScene(input.scene, input.variables), input.gauges),
};
