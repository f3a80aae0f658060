// The constants and functions that every formula can use, whatever the bench.
import { COULOMB_CONSTANT, ELEMENTARY_CHARGE, EPSILON_0 } from '../../physics/constants.ts';
import { evenlySpaced } from '../../physics/numerics/contours.ts';
import { angleBetween, bearing, distance, dot, norm, unit, type Vec3 } from '../../physics/vector.ts';
import { asList, asNumber, asVector, type Value, type Vocabulary } from '../../scene/formulaValues.ts';

const DEGREE = Math.PI / 180;

const numeric =
  (operation: (...numbers: number[]) => number) =>
  (...values: Value[]): number =>
    operation(...values.map(asNumber));

const polar = (size: number, degrees: number): Vec3 => [
  size * Math.cos(degrees * DEGREE),
  size * Math.sin(degrees * DEGREE),
  0,
];

function circle(center: Vec3, radius: number): Value {
  const points = evenlySpaced(0, 355, 72)
    .map((degrees) => polar(radius, degrees))
    .map(([x, y]) => [center[0] + x, center[1] + y]);
  return [...points, points[0]];
}

function rotate([x, y, z]: Vec3, degrees: number): Vec3 {
  const [cos, sin] = polar(1, degrees);
  return [x * cos - y * sin, x * sin + y * cos, z];
}

export const LIBRARY: Vocabulary = {
  values: { pi: Math.PI, k: COULOMB_CONSTANT, eps0: EPSILON_0, e: ELEMENTARY_CHARGE },
  functions: {
    abs: numeric(Math.abs),
    sign: numeric(Math.sign),
    sqrt: numeric(Math.sqrt),
    round: numeric(Math.round),
    exp: numeric(Math.exp),
    ln: numeric(Math.log),
    log10: numeric(Math.log10),
    min: numeric(Math.min),
    max: numeric(Math.max),
    sin: numeric((degrees) => Math.sin(degrees * DEGREE)),
    cos: numeric((degrees) => Math.cos(degrees * DEGREE)),
    near: (a, b, tolerance = 1e-6) =>
      Math.abs(asNumber(a) - asNumber(b)) <= asNumber(tolerance) * Math.abs(asNumber(b)),
    defined: (value) => value !== null && value !== undefined,
    count: (list) => asList(list).length,
    norm: (vector) => norm(asVector(vector)),
    unit: (vector) => unit(asVector(vector)),
    dot: (a, b) => dot(asVector(a), asVector(b)),
    distance: (a, b) => distance(asVector(a), asVector(b)),
    angle: (a, b) => angleBetween(asVector(a), asVector(b)) / DEGREE,
    bearing: (vector) => bearing(asVector(vector)),
    polar: (size, degrees) => polar(asNumber(size), asNumber(degrees)),
    rotate: (vector, degrees) => rotate(asVector(vector), asNumber(degrees)),
    circle: (center, radius) => circle(asVector(center), asNumber(radius)),
  },
};
