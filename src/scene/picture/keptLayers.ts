// While a clock plays, what does not move is drawn once and copied into each frame.
import type { Scene } from '../schema.ts';
import { PictureBuilder } from './builder.ts';
import type { Picture, PictureRequest } from './types.ts';

let kept: { key: string; draft: boolean; picture: Picture } | undefined;

/** Returns a function that lays a frame over what `draw` makes of the scene, at whatever time. `measured` is whether `draw` shows readings. */
export function keptLayers(
  request: PictureRequest,
  scene: Scene,
  draw: (builder: PictureBuilder) => void,
  measured = false,
): (frame: Picture) => Picture {
  const key = JSON.stringify([{ ...request, draft: null }, { ...scene, time: null }, measured]);
  // A second request for the same picture means that the clock is running, so it is worth a sharp one.
  if (kept?.key !== key || kept.draft) {
    const draft = request.draft && kept?.key !== key;
    const builder = new PictureBuilder({ ...request, draft }, scene.colours);
    draw(builder);
    kept = { key, draft, picture: builder.finish() };
  }
  // A copy, because a picture's buffers are given away.
  const still = structuredClone(kept.picture);
  return (frame) => ({
    ...still,
    strokes: [...still.strokes, ...frame.strokes],
    bodies: [...still.bodies, ...frame.bodies],
    labels: [...still.labels, ...frame.labels],
    tags: [...still.tags, ...frame.tags],
    notes: [...still.notes, ...frame.notes],
  });
}
