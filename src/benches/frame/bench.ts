import type { ReactNode } from 'react';
import type { BenchInfo, RunState } from '../../scene/benchModel.ts';
import type { SceneObject } from '../../scene/objects.ts';
import type { Scene } from '../../scene/schema.ts';
import type { Run } from './store.ts';

/** One measured number, for the inspector, the text description and the CSV export. */
export interface Readout {
  label: string;
  value: number | null;
  unit: string;
  /** Only the export has room for it. */
  detail?: boolean;
}

export interface RunPanelProps<S extends Scene, Measurements> {
  scene: S;
  measurements: Measurements;
  state: RunState;
  trace: Run['trace'];
  change(scene: S): string | undefined;
}

/** All that the frame needs to know of a bench. `Measurements` is what its model measures. */
export interface Bench<S extends Scene = Scene, Measurements = unknown> {
  info: BenchInfo<S>;
  /** By tool id. */
  icons: Record<string, ReactNode>;
  /** Markdown: the model's assumptions, and where its pictures can mislead. */
  about: string;
  /** Those of one object, or of the whole scene if it is null. */
  readouts(object: SceneObject<S> | null, scene: S, measurements: Measurements): Readout[];
  /** Advanced settings. `change` returns the reason if it refuses a scene. */
  Settings?(props: { scene: S; change(scene: S): string | undefined }): ReactNode;
  /** Graphs under the stage. */
  Panel?(props: { scene: S; measurements: Measurements; selected: string | null }): ReactNode;
  /** Beside the play button, and in place of `Panel`, while a process is being watched. */
  RunPanel?(props: RunPanelProps<S, Measurements>): ReactNode;
}
