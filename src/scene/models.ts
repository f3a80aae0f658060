import type { BenchModel } from './benchModel.ts';
import { chargesModel } from './charges/model.ts';
import { conductorsModel } from './conductors/model.ts';
import { dipolesModel } from './dipoles/model.ts';
import { electrodesModel } from './electrodes/model.ts';
import { InputError } from './errors.ts';
import { motionModel } from './motion/model.ts';
import { radiationModel } from './radiation/model.ts';

/** Every bench, in the order of the home page. Its view is found at `benches/<id>/bench.tsx`. */
export const MODELS: BenchModel[] = [
  chargesModel,
  motionModel,
  electrodesModel,
  conductorsModel,
  radiationModel,
  dipolesModel,
];

export function modelFor(bench: string): BenchModel {
  const model = MODELS.find(({ info }) => info.id === bench);
  if (!model) throw new InputError(`There is no bench called "${bench}".`);
  return model;
}
