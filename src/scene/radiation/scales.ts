// The sizes that colours and arrows are drawn against. They never depend on the time, so they hold still in play.
import { COULOMB_CONSTANT, MU_0, SPEED_OF_LIGHT } from '../../physics/constants.ts';
import { fieldsAt, type Fields } from '../../physics/radiation/lienardWiechert.ts';
import { midpoints } from '../../physics/radiation/power.ts';
import { kinematicsAt } from '../../physics/radiation/trajectory.ts';
import { add, addScaled, norm, rectSpan, scale, type Rect } from '../../physics/vector.ts';
import { roundNumber } from '../units/format.ts';
import { compass } from './pattern.ts';
import type { Quantity, RadiationScene, SceneCharge } from './schema.ts';
import { anchorOf, isActive, membersOf, periodOf } from './sources.ts';

export interface Scales extends Record<Quantity, number> {
  /** m: the distance from the charges at which each of the others is a strong value. */
  reach: number;
}

/** A hand cannot be foreseen, so a brisk shake stands in for it. */
function foreseen(charge: SceneCharge): SceneCharge {
  if (!charge.shake) return charge;
  const omega = 2 / charge.shake.smoothing;
  const amplitude = scale([0, 0.3, 0], SPEED_OF_LIGHT / omega);
  return {
    q: charge.q,
    path: { kind: 'oscillating', center: anchorOf(charge.path), amplitude, omega, phase: 0 },
  };
}

/** The fields on a ring round one object, sent out at times through its period or its kick. */
function samplesRound(charge: SceneCharge, reach: number): Fields[] {
  const { path } = charge;
  const members = membersOf(charge);
  return midpoints(0, path.kind === 'kick' ? path.duration : (periodOf(path) ?? 0), 5).flatMap((time) => {
    const places = members.map(({ trajectory }) => kinematicsAt(trajectory, time).position);
    const middle = scale(places.reduce(add), 1 / places.length);
    return compass(11).flatMap(
      (direction) =>
        fieldsAt(members, addScaled(middle, direction, reach), time + reach / SPEED_OF_LIGHT) ?? [],
    );
  });
}

const upperQuartile = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[Math.floor(0.75 * values.length)] ?? 0;

/** From each object alone, so that they do not change as objects are dragged about. */
export function scalesFor({ charges, fieldScale }: RadiationScene, view: Rect): Scales {
  const reach = roundNumber(0.3 * rectSpan(view));
  const samples = charges.filter(isActive).map((charge) => samplesRound(foreseen(charge), reach));
  const strong = (size: (fields: Fields) => number): number =>
    Math.hypot(...samples.map((each) => upperQuartile(each.map(size))));

  const E = fieldScale ?? (strong((fields) => norm(fields.E)) || (COULOMB_CONSTANT * 1e-9) / reach ** 2);
  const unlessFixed = (found: number, otherwise: number): number =>
    roundNumber(fieldScale === undefined && found > 1e-9 * otherwise ? found : otherwise);
  const B = unlessFixed(
    strong((fields) => norm(fields.B)),
    E / SPEED_OF_LIGHT,
  );
  return {
    reach,
    E: fieldScale ?? roundNumber(E),
    B,
    S: roundNumber((E * B) / MU_0),
    V: unlessFixed(
      strong(({ V }) => Math.abs(V)),
      E * reach,
    ),
    A: unlessFixed(
      strong(({ A }) => norm(A)),
      B * reach,
    ),
  };
}
