// AssemblyScript. One carrier against a run of others, two at a time in double precision.
// Memory holds five columns of `stride` bytes: x, y, the two parts of the field, and the least r².

const MANTISSA: i64 = 0x000fffffffffffff;
const ONE: i64 = 0x3ff0000000000000;
/** Adding 1.5 × 2^52 rounds to a whole number, and leaves it in the low bits. */
const ROUNDER: f64 = 6755399441055744;

// @ts-ignore: decorator
@inline function mantissaOf(x: v128): v128 {
  return v128.or(v128.and(x, i64x2.splat(MANTISSA)), i64x2.splat(ONE));
}

// @ts-ignore: decorator
@inline function horner(sum: v128, x: v128, coefficient: f64): v128 {
  return f64x2.add(f64x2.mul(sum, x), f64x2.splat(coefficient));
}

// @ts-ignore: decorator
@inline function total(x: v128): f64 {
  return f64x2.extract_lane(x, 0) + f64x2.extract_lane(x, 1);
}

/** x^power to about 1e-12, from the series for artanh and exp. */
// @ts-ignore: decorator
@inline function raised(x: v128, power: v128): v128 {
  const rounder = f64x2.splat(ROUNDER);
  const exponent = f64x2.sub(v128.or(i64x2.shr_u(x, 52), rounder), f64x2.splat(ROUNDER + 1022.5));
  const root = f64x2.splat(Math.SQRT2);
  const s = f64x2.div(f64x2.sub(mantissaOf(x), root), f64x2.add(mantissaOf(x), root));
  const s2 = f64x2.mul(s, s);
  let series = horner(horner(horner(f64x2.splat(1.0 / 13), s2, 1.0 / 11), s2, 1.0 / 9), s2, 1.0 / 7);
  series = horner(horner(horner(series, s2, 1.0 / 5), s2, 1.0 / 3), s2, 1);
  const log2 = f64x2.add(exponent, f64x2.mul(f64x2.mul(s, series), f64x2.splat(2 * Math.LOG2E)));
  const scaled = f64x2.mul(log2, power);
  const whole = f64x2.add(scaled, rounder);
  const r = f64x2.mul(f64x2.sub(scaled, f64x2.sub(whole, rounder)), f64x2.splat(Math.LN2));
  let exp = horner(horner(horner(f64x2.splat(1.0 / 3628800), r, 1.0 / 362880), r, 1.0 / 40320), r, 1.0 / 5040);
  exp = horner(horner(horner(horner(exp, r, 1.0 / 720), r, 1.0 / 120), r, 1.0 / 24), r, 1.0 / 6);
  exp = horner(horner(horner(exp, r, 0.5), r, 1), r, 1);
  return i64x2.add(exp, i64x2.shl(whole, 52));
}

/**
 * Adds to the fields at carrier i and at an even number of others, from `from` up to `to`.
 * Returns Σ ln r² if `power` is 0, and otherwise Σ (r²)^power.
 */
export function pairRow(stride: usize, i: i32, from: i32, to: i32, own: f64, theirs: f64, power: f64): f64 {
  const self = <usize>i * 8;
  const x = v128.load64_splat(self);
  const y = v128.load64_splat(self + stride);
  const strength = f64x2.splat(own);
  const powers = f64x2.splat(power);
  const one = f64x2.splat(1);
  let ex = f64x2.splat(0);
  let ey = f64x2.splat(0);
  let least = v128.load64_splat(self + 4 * stride);
  // One logarithm serves the whole row: the r² are multiplied, with the binary exponents kept apart.
  let product = one;
  let exponents = i64x2.splat(0);
  let sum = f64x2.splat(0);
  for (let at = <usize>from * 8; at < <usize>to * 8; at += 16) {
    const dx = f64x2.sub(x, v128.load(at));
    const dy = f64x2.sub(y, v128.load(at + stride));
    const squared = f64x2.add(f64x2.mul(dx, dx), f64x2.mul(dy, dy));
    let weight = one;
    if (power == 0) {
      product = f64x2.mul(product, squared);
      exponents = i64x2.add(exponents, i64x2.shr_u(product, 52));
      product = mantissaOf(product);
    } else {
      weight = raised(squared, powers);
      sum = f64x2.add(sum, weight);
    }
    weight = f64x2.div(weight, squared);
    const fx = f64x2.mul(dx, weight);
    const fy = f64x2.mul(dy, weight);
    ex = f64x2.add(ex, fx);
    ey = f64x2.add(ey, fy);
    least = f64x2.pmin(least, squared);
    v128.store(at + 2 * stride, f64x2.sub(v128.load(at + 2 * stride), f64x2.mul(fx, strength)));
    v128.store(at + 3 * stride, f64x2.sub(v128.load(at + 3 * stride), f64x2.mul(fy, strength)));
    v128.store(at + 4 * stride, f64x2.pmin(v128.load(at + 4 * stride), squared));
  }
  store<f64>(self + 2 * stride, load<f64>(self + 2 * stride) + theirs * total(ex));
  store<f64>(self + 3 * stride, load<f64>(self + 3 * stride) + theirs * total(ey));
  store<f64>(self + 4 * stride, min(f64x2.extract_lane(least, 0), f64x2.extract_lane(least, 1)));
  if (power != 0) return total(sum);
  const doublings = i64x2.extract_lane(exponents, 0) + i64x2.extract_lane(exponents, 1) - 1023 * <i64>(to - from);
  return <f64>doublings * Math.LN2 + logOf(f64x2.extract_lane(product, 0) * f64x2.extract_lane(product, 1));
}

/** ln x for 1 ≤ x < 4. The library's logarithm keeps a table in the memory that the columns use. */
function logOf(x: f64): f64 {
  const s = (x - 2) / (x + 2);
  let series: f64 = 0;
  for (let k = 33; k > 0; k -= 2) series = series * s * s + 1.0 / <f64>k;
  return Math.LN2 + 2 * s * series;
}
