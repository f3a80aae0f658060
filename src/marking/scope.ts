import type { Polyline } from '../physics/numerics/polyline.ts';
import { inPlane, type Vec2 } from '../physics/vector.ts';
import { InputError } from '../scene/errors.ts';
import {
  asBoolean,
  asList,
  asNumber,
  asVector,
  type Value,
  type Vocabulary,
} from '../scene/formulaValues.ts';
import { problemText, type Problem } from '../scene/issues.ts';
import { isRecord, type Path } from '../scene/paths.ts';
import { formatQuantity, tidy } from '../scene/units/format.ts';
import { parseUnit } from '../scene/units/units.ts';
import type { Formula, Gauge } from './fields.ts';
import { evaluateFormula } from './formula/evaluate.ts';
import { LIBRARY } from './formula/library.ts';

/** A fault in a lab, with the place in its file. */
export class LabError extends InputError {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problemText(problem));
    this.problem = problem;
  }
}

const PLACEHOLDER = /\{\{([^{}|]+)(?:\|([^{}]*))?\}\}/g;

function display(value: Value, format: string): string {
  if (typeof value === 'string') return value;
  const unit = format.replace(/^\+/, '').trim();
  if ((parseUnit(unit)?.factor ?? 1) !== 1) {
    throw new InputError(
      `shows a value in ${unit}. Give the SI unit with no prefix, and one is chosen to suit`,
    );
  }
  if (Array.isArray(value)) {
    return `(${inPlane(asVector(value))
      .map((part) => formatQuantity(part, unit || 'm'))
      .join(', ')})`;
  }
  const number = asNumber(value);
  const exact = (unit === '' || unit === '°') && Number.isInteger(tidy(number));
  const figures = exact && Math.abs(number) < 1e5 ? 5 : 3;
  return formatQuantity(number, unit, { signed: format.startsWith('+'), exact, figures });
}

/** The names in force at one place in a lab. Whatever it evaluates is blamed on that place if it fails. */
export class Scope {
  readonly names: Vocabulary;
  readonly path: Path;

  constructor(names: Vocabulary = LIBRARY, path: Path = []) {
    this.names = names;
    this.path = path;
  }

  at(...path: Path): Scope {
    return new Scope(this.names, [...this.path, ...path]);
  }

  with({ values, functions }: Partial<Vocabulary>): Scope {
    const { names, path } = this;
    // Spreading would call the getters by which a bench puts off solving until a formula asks.
    const properties = {
      ...Object.getOwnPropertyDescriptors(names.values),
      ...Object.getOwnPropertyDescriptors(values ?? {}),
    };
    return new Scope(
      { values: Object.defineProperties({}, properties), functions: { ...names.functions, ...functions } },
      path,
    );
  }

  fail(message: string): never {
    throw new LabError({ path: this.path, message });
  }

  value(formula: Formula): Value {
    if (Array.isArray(formula)) return formula.map((part, index) => this.at(index).value(part));
    return typeof formula === 'string' ? this.blamed(() => evaluateFormula(formula, this.names)) : formula;
  }

  number(formula: Formula): number {
    return this.blamed(() => asNumber(this.value(formula)));
  }

  boolean(formula: Formula): boolean {
    return this.blamed(() => asBoolean(this.value(formula)));
  }

  /** A point or a vector in the plane. */
  point(formula: Formula): Vec2 {
    return this.blamed(() => inPlane(asVector(this.value(formula))));
  }

  curve(formula: Formula): Polyline {
    const points = this.blamed(() => asList(this.value(formula)).map((point) => inPlane(asVector(point))));
    return points.length > 1 ? points : this.fail('must be a curve of at least two points');
  }

  /** Fills each `{{ formula | unit }}`. Inside TeX, the value is set as text. */
  text(template: string): string {
    return template.replace(PLACEHOLDER, (_, formula: string, format: string | undefined, offset: number) => {
      const shown = this.blamed(() => display(this.value(formula), format?.trim() ?? ''));
      const inTex = (template.slice(0, offset).match(/(?<!\\)\$+/g)?.length ?? 0) % 2 === 1;
      return inTex ? `\\text{${shown}}` : shown;
    });
  }

  /** Plain data in which text that starts with = is a formula. */
  data(written: unknown): unknown {
    if (Array.isArray(written)) return written.map((item, index) => this.at(index).data(item));
    if (isRecord(written)) {
      return Object.fromEntries(Object.entries(written).map(([key, item]) => [key, this.at(key).data(item)]));
    }
    if (typeof written !== 'string') return written;
    return written.startsWith('=') ? tidied(this.value(written)) : this.text(written);
  }

  private blamed<T>(compute: () => T): T {
    try {
      return compute();
    } catch (error) {
      if (error instanceof InputError && !(error instanceof LabError)) this.fail(error.message);
      throw error;
    }
  }
}

/**
 * Without the rounding error of the arithmetic, so that places meant to be symmetric are exactly so.
 * Only short decimals are restored: rounding √3/2 would add error, and a ring's fields would not cancel.
 */
function tidied(value: Value): Value {
  if (typeof value === 'number') return tidy(value) === Number(value.toPrecision(8)) ? tidy(value) : value;
  if (!Array.isArray(value)) return value;
  const largest = Math.max(...value.map((part) => (typeof part === 'number' ? Math.abs(part) : 0)));
  return value.map((part) =>
    typeof part === 'number' && Math.abs(part) < 1e-14 * largest ? 0 : tidied(part),
  );
}

/** For conditions on what a student did, where an undefined reading (a point on a charge) simply fails. */
export function isTrue(scope: Scope, condition: Formula): boolean {
  return readingOf(scope, condition) === true;
}

/** Null where the formula has no value in the student's scene. */
function readingOf(scope: Scope, formula: Formula): Value {
  try {
    return scope.value(formula);
  } catch (error) {
    if (error instanceof LabError) return null;
    throw error;
  }
}

export const readGauges = (scope: Scope, gauges: Gauge[]): (number | null)[] =>
  gauges.map(({ value }) => {
    const reading = readingOf(scope, value);
    return typeof reading === 'number' && Number.isFinite(reading) ? reading : null;
  });
