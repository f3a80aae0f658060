import { modelFor, MODELS } from './models.ts';
import { readSceneFile, restoreScene, type Restored } from './restore.ts';
import type { Scene } from './schema.ts';

function sceneIn(name: string, bytes: Uint8Array): Restored<Scene> {
  const kinds = MODELS.map(({ info }) => info);
  // Last first, since later benches know their files by a signature and earlier ones take any text.
  for (const model of /\.json$/i.test(name) ? [] : MODELS.toReversed()) {
    const imported = model.importFile?.(bytes);
    if (imported) return { scene: restoreScene(imported.data, kinds).scene, notices: imported.notices };
  }
  return readSceneFile(bytes, kinds);
}

/** The scene that a user's file is, or becomes. One that could not be solved is refused. */
export function openFile(name: string, bytes: Uint8Array): Restored<Scene> {
  const { scene, notices } = sceneIn(name, bytes);
  return { scene, notices: [...notices, ...(modelFor(scene.bench).check?.(scene) ?? [])] };
}
