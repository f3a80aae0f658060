import { isPicture } from './conductors/isPicture.ts';
import { readPictureFile } from './conductors/pictureFile.ts';
import { modelFor, MODELS } from './models.ts';
import { readSceneFile, restoreScene, type Restored } from './restore.ts';
import type { Scene } from './schema.ts';

function importFile(bytes: Uint8Array): { data: unknown; notices: string[] } | null {
  // Pictures are not left to their bench's model, so that drawing it does not load their decoders.
  if (isPicture(bytes)) return readPictureFile(bytes);
  for (const model of MODELS) {
    const imported = model.importFile?.(bytes);
    if (imported) return imported;
  }
  return null;
}

function sceneIn(name: string, bytes: Uint8Array): Restored<Scene> {
  const kinds = MODELS.map(({ info }) => info);
  const imported = /\.json$/i.test(name) ? null : importFile(bytes);
  return imported
    ? { scene: restoreScene(imported.data, kinds).scene, notices: imported.notices }
    : readSceneFile(bytes, kinds);
}

/** The scene that a user's file is, or becomes. One that could not be solved is refused. */
export function openFile(name: string, bytes: Uint8Array): Restored<Scene> {
  const { scene, notices } = sceneIn(name, bytes);
  return { scene, notices: [...notices, ...(modelFor(scene.bench).check?.(scene) ?? [])] };
}
