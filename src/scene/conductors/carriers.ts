// The carriers' relaxation as a process to watch.
import type { Relaxation } from '../../physics/conductors/carriers/relaxation.ts';
import type { Advance, Progress, RunState } from '../benchModel.ts';
import { conductorsInfo, withCarriers } from './info.ts';
import { carrierReadings, relaxationOf, settle } from './readings.ts';
import type { ConductorsScene } from './schema.ts';

/** Milliseconds for each step at normal speed. */
const DWELL = 33;

/** The relaxation that this worker has in hand, and the state that it has reached. */
let inHand: { key: string; state: RunState; relaxation: Relaxation } | undefined;

const keyOf = (scene: ConductorsScene): string => JSON.stringify(conductorsInfo.run.dependsOn(scene));

/** The one in hand if it is at that state. Any other, after scrubbing or in another worker, resumes from the carriers' places. */
export function relaxationAt(scene: ConductorsScene, state: RunState): Relaxation {
  const key = keyOf(scene);
  const reached = inHand?.key === key ? inHand.state.values : null;
  if (
    !inHand ||
    reached?.length !== state.values.length ||
    reached.some((value, at) => value !== state.values[at])
  ) {
    const relaxation = relaxationOf(
      state.step === 0 ? withCarriers(scene) : conductorsInfo.run.resuming(scene, state),
    );
    inHand = { key, relaxation, state: { ...state, values: state.values.slice() } };
  }
  return inHand.relaxation;
}

function stateOf(scene: ConductorsScene, relaxation: Relaxation, step: number): RunState {
  const { energy, largestMove, fieldInside, inside, settled } = relaxation.frame;
  const state = {
    step,
    done: settled,
    dwell: DWELL,
    values: Float64Array.from(
      carrierReadings(relaxation).flatMap(({ conductor, position }) => [conductor, ...position]),
    ),
    figures: { energy, largestMove, fieldInside, inside },
  };
  inHand = { key: keyOf(scene), relaxation, state };
  // The caller may transfer its values away.
  return { ...state, values: state.values.slice() };
}

export const start = (scene: ConductorsScene): RunState =>
  stateOf(scene, relaxationOf(withCarriers(scene)), 0);

export function advance(
  scene: ConductorsScene,
  from: RunState,
  by: Advance,
  onProgress?: Progress,
): RunState[] {
  const relaxation = relaxationAt(scene, from);
  const offset = from.step - relaxation.frame.step;
  const reached = (): RunState => stateOf(scene, relaxation, offset + relaxation.frame.step);
  const passed: RunState[] = [];
  if (by === 'end') {
    settle(relaxation, (fraction) => {
      const { step, settled } = relaxation.frame;
      // Ever fewer, as the motion slows.
      if (!settled && offset + step >= 1.03 * (passed.at(-1) ?? from).step + 2) passed.push(reached());
      onProgress?.(fraction);
    });
  } else {
    for (let left = by === 'step' ? 1 : Math.ceil(by.speed); left > 0; left--) relaxation.step();
  }
  return [...passed, reached()];
}

/** True while the carriers' field is not that of the equilibrium: until they settle, and for good under another force law. */
export const isApart = ({ forceExponent = 1 }: ConductorsScene, { done, values }: RunState): boolean =>
  values.length > 0 && (!done || forceExponent !== 1);
