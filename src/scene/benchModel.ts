import type { Rect } from '../physics/vector.ts';
import type { Vocabulary } from './formulaValues.ts';
import type { ObjectKind } from './objects.ts';
import type { Picture, PictureRequest } from './picture/types.ts';
import type { SceneKind } from './restore.ts';
import type { Projection, Scene } from './schema.ts';

export type Progress = (fraction: number) => void;

export interface Layer {
  id: string;
  label: string;
  /** An option of another layer, offered only while that one is on. */
  parent?: string;
}

export interface Example<S extends Scene> {
  id: string;
  title: string;
  scene(): S;
}

/** What a bench is, as data: light enough for the main thread, and all that checking a lab needs. */
export interface BenchInfo<S extends Scene = Scene> extends SceneKind<S> {
  title: string;
  blurb: string;
  layers: Layer[];
  defaultLayers: string[];
  projections: Projection[];
  /** The things that can be on the stage. Later kinds are drawn over earlier ones. */
  kinds: ObjectKind<S>[];
  /** The fields that make the physics, as opposed to instruments that only measure it. */
  sourceFields: string[];
  /** The first is the one that the bench opens on. */
  examples: Example<S>[];
  /** A view that shows everything in the scene. */
  fit(scene: S): Rect;
}

/** What a bench computes. It runs in workers and in Node, never on the main thread. */
export interface BenchModel<S extends Scene = Scene, Measurements = unknown> {
  info: BenchInfo<S>;
  /** What the instruments show. Quick enough to repeat on every frame of a drag. */
  measure(scene: S): Measurements;
  /** The full readings: the measurements, and curves such as field lines. */
  solve(scene: S, onProgress?: Progress): { readings: Measurements; notices: string[] };
  /** `measurements` is null while results are hidden, and instruments then show nothing. */
  draw(scene: S, request: PictureRequest, measurements: Measurements | null, onProgress?: Progress): Picture;
  /** The names that a lab's formulas can use about a scene. */
  vocabulary(scene: S): Vocabulary;
}

export const viewOf = <S extends Scene>(info: BenchInfo<S>, scene: S): Rect => scene.view ?? info.fit(scene);
