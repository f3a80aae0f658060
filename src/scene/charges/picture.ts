import { toSources } from '../../physics/charges/coulomb.ts';
import type { Moment } from '../benchModel.ts';
import { PictureBuilder } from '../picture/builder.ts';
import { drawGrid } from '../picture/gridLayer.ts';
import type { Picture, PictureRequest } from '../picture/types.ts';
import { drawFieldLines, drawPinnedLines, drawFieldVectors } from './fieldLayers.ts';
import { drawInstruments } from './instrumentLayers.ts';
import { drawPotential, drawPotentialValues } from './potentialLayers.ts';
import type { ChargesMeasurements } from './readings.ts';
import { scalesFor } from './scales.ts';
import type { ChargesScene } from './schema.ts';

export function draw(
  scene: ChargesScene,
  request: PictureRequest,
  measured: ChargesMeasurements | null,
  moment?: Moment,
): Picture {
  const builder = new PictureBuilder(request, scene.colours);
  const sources = toSources(scene.charges);
  const scales = scalesFor(scene, sources, request.view);
  const pinned = measured
    ? [...scene.equipotentials, ...measured.pinnedEquipotentials.flatMap(({ V }) => V ?? [])]
    : [];

  drawGrid(builder);
  drawPotential(builder, sources, scales.potentialStep, pinned, [
    ...scene.pinnedEquipotentials,
    ...scene.markers.map(({ position }) => position),
  ]);
  if (builder.shows('potentialGrid')) drawPotentialValues(builder, sources);
  if (builder.shows('vectors')) drawFieldVectors(builder, sources, scales.field);
  if (builder.shows('fieldLines')) drawFieldLines(builder, sources, scene.lineCount, moment?.onProgress);
  if (measured) drawPinnedLines(builder, sources, scene.pinnedLines);
  drawInstruments({ builder, scene, sources, scales, measured });
  return builder.finish();
}
