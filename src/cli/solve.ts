import { modelFor, MODELS } from '../scene/models.ts';
import { readSceneFile } from '../scene/restore.ts';
import { withFile } from './files.ts';

export function solve(file: string): void {
  const kinds = MODELS.map(({ info }) => info);
  const restored = withFile(file, (bytes) => readSceneFile(bytes, kinds));
  const { readings, notices } = modelFor(restored.scene.bench).solve(restored.scene);
  for (const notice of [...restored.notices, ...notices]) console.error(`fieldwork: note: ${notice}`);
  console.log(JSON.stringify(readings));
}
