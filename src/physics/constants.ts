// CODATA 2022, in SI units.

/** F/m */
export const EPSILON_0 = 8.8541878188e-12;
/** 1/(4π ε0), in N·m²/C² */
export const COULOMB_CONSTANT = 1 / (4 * Math.PI * EPSILON_0);
/** C */
export const ELEMENTARY_CHARGE = 1.602176634e-19;
