import type { ReactNode } from 'react';
import type { BenchInfo, News, RunState } from '../../scene/benchModel.ts';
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

export interface SettingsProps<S extends Scene> {
  scene: S;
  /** Returns the reason if it refuses a scene. */
  change(scene: S): string | undefined;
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
  /** What a run has to announce, and the time at which it is over, if that is before the clock's end. */
  bulletin?(measurements: Measurements): { news: News[]; ends?: number } | undefined;
  /** Advanced settings. */
  Settings?(props: SettingsProps<S>): ReactNode;
  /** By the id of a layer or a projection: settings to show under it while it is on, in free play. */
  options?: Record<string, Bench<S>['Settings']>;
  /** Graphs under the stage. */
  Panel?(props: { scene: S; measurements: Measurements; selected: string | null }): ReactNode;
  /** Beside the play button, and in place of `Panel`, while a process is being watched. */
  RunPanel?(props: RunPanelProps<S, Measurements>): ReactNode;
}
