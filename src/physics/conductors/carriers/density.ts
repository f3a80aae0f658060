import { LINE_CONSTANT } from '../system.ts';
import type { Relaxation } from './relaxation.ts';
import { chainsOf } from './swarm.ts';

export interface CarrierDensity {
  /** The index of the outline, among those of the equilibrium. */
  outline: number;
  /** m along the outline, of each carrier on it. */
  arc: number[];
  /** C/m²: its charge over the stretch that reaches halfway to each neighbour. */
  sigma: number[];
}

/** The carriers' own surface charge, to set beside the continuous σ. */
export function carrierDensity({ swarms, state, equilibrium }: Relaxation): CarrierDensity[] {
  return swarms.flatMap((swarm) =>
    chainsOf(swarm, state.arrangement).map((chain, wall) => {
      const outline = swarm.outlines[wall];
      const arc = chain.map((carrier) => outline.arcAt(state.arrangement.along[carrier]));
      const padded = [arc[arc.length - 1] - outline.length, ...arc, arc[0] + outline.length];
      return {
        outline: equilibrium.surfaces.findIndex((surface) => surface.outline === outline),
        arc,
        sigma: arc.map((_, k) => (2 * swarm.strength) / (LINE_CONSTANT * (padded[k + 2] - padded[k]))),
      };
    }),
  );
}
