import type { Part, PlaneGrid } from '../../physics/radiation/fieldGrid.ts';
import type { MovingCharge } from '../../physics/radiation/trajectory.ts';
import type { Vec3 } from '../../physics/vector.ts';
import type { PictureBuilder } from '../picture/builder.ts';
import { partOf } from './readings.ts';
import { scalesFor, type Scales } from './scales.ts';
import type { RadiationScene } from './schema.ts';
import { gridOver, sliceOf, type Slice } from './slice.ts';
import { hubOf, sourcesOf } from './sources.ts';

/** What every layer of one picture works from. */
export interface Figure {
  builder: PictureBuilder;
  scene: RadiationScene;
  sources: MovingCharge[];
  hub: Vec3;
  part: Part;
  scales: Scales;
  slice: Slice;
  grid: PlaneGrid;
}

/** Pixels between nodes, and the most fields to sum for one grid. A draft is also every frame of play. */
const DETAIL = { draft: { pixels: 2.5, terms: 2.4e5 }, sharp: { pixels: 1.5, terms: 3e6 } };

/** Lines are interpolated, so they need fewer nodes than colours do. */
export function coarsened(figure: Figure): Figure {
  const { builder, slice, grid } = figure;
  return { ...figure, grid: gridOver(builder, slice, (1.6 * grid.spacing) / builder.unit, Infinity) };
}

export function figureOf(builder: PictureBuilder, scene: RadiationScene): Figure {
  const { view, layers, draft } = builder.request;
  const { pixels, terms } = DETAIL[draft ? 'draft' : 'sharp'];
  const sources = sourcesOf(scene.charges);
  const slice = sliceOf(builder, scene);
  return {
    builder,
    scene,
    sources,
    hub: hubOf(scene.charges),
    part: partOf(layers),
    scales: scalesFor(scene, view),
    slice,
    grid: gridOver(builder, slice, pixels, terms / Math.min(24, Math.max(2, sources.length))),
  };
}
