import { thumbnailViewOf } from '../src/scene/benchModel.ts';
import { modelFor } from '../src/scene/models.ts';
import { bodiesOf } from '../src/scene/objects.ts';
import { cameraFor } from '../src/scene/picture/camera.ts';
import type { Theme } from '../src/scene/picture/palette.ts';
import { pictureToSvg } from '../src/scene/picture/svg.ts';
import type { PictureRequest } from '../src/scene/picture/types.ts';
import type { Scene } from '../src/scene/schema.ts';

/** The engine's picture of a scene, without text, for a card on the home page. A draft keeps the file small. */
export function drawCover(scene: Scene, theme: Theme): string {
  const model = modelFor(scene.bench);
  const request: PictureRequest = {
    view: thumbnailViewOf(model.info, scene),
    width: 520,
    height: 300,
    projection: 'flat',
    layers: scene.layers ?? model.info.defaultLayers,
    draft: true,
    unlabelled: true,
  };
  return pictureToSvg({
    picture: model.draw(scene, request, model.measure(scene)),
    camera: cameraFor(request),
    bodies: bodiesOf(model.info.kinds, scene),
    parts: ['field', 'objects'],
    theme,
  });
}
