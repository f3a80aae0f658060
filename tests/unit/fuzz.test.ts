// Whatever a parser is given, it ends in a value or in a message written for the user.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { scopeOfScene } from '../../src/marking/context.ts';
import { chargesInfo } from '../../src/scene/charges/info.ts';
import { InputError } from '../../src/scene/errors.ts';
import { decodeLink, encodeLink } from '../../src/scene/link.ts';
import { setIn } from '../../src/scene/paths.ts';
import { readSceneFile, restoreScene } from '../../src/scene/restore.ts';
import { parseQuantity } from '../../src/scene/units/parse.ts';
import { forAll, sceneOf } from '../support/charges.ts';
import { bytesOf, findingsIn } from '../support/labs.ts';

const [SCENE, LINK, LAB] = ['scene-v1.json', 'link-v1.txt', 'lab-v1.yaml'].map((name) =>
  readFileSync(`tests/fixtures/${name}`, 'utf8'),
);
const INTERNAL = /\[object|Cannot read|is not iterable|call stack|Invalid input|"undefined"/;

/** The message of a refusal, or '' for a value. Any other error fails the test. */
function refusalOf(run) {
  try {
    run();
    return '';
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

const strung = (words) =>
  fc.array(fc.constantFrom(...words.split(' '), ' '), { maxLength: 8 }).map((parts) => parts.join(''));

/** The text with a few short stretches overwritten. */
const mistyped = (text) =>
  fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(6), fc.string({ maxLength: 3 })), {
      minLength: 1,
      maxLength: 3,
    })
    .map((edits) =>
      edits.reduce((now, [at, cut, typed]) => now.slice(0, at) + typed + now.slice(at + cut), text),
    );

const pathsIn = (data) =>
  typeof data === 'object' && data !== null
    ? Object.entries(data).flatMap(([key, item]) =>
        [[], ...pathsIn(item)].map((rest) => [Array.isArray(data) ? Number(key) : key, ...rest]),
      )
    : [];

/** The data with one value, at any depth, replaced. */
const spoilt = (data) =>
  fc
    .tuple(
      fc.constantFrom(...pathsIn(data)),
      fc.oneof(
        fc.jsonValue({ maxDepth: 2 }),
        fc.constantFrom(undefined, 0, -1, 1e300, [], [0, 0], 'P', '=1/0', '=P', 'null'),
      ),
    )
    .map(([path, value]) => setIn(data, path, value));

test('scene files', () => {
  const texts = fc.oneof(
    mistyped(SCENE),
    spoilt(JSON.parse(SCENE)).map((data) => JSON.stringify(data)),
    strung('{ } [ ] , : "a" 1 // /*'),
  );
  forAll(fc.oneof(texts.map(bytesOf), fc.uint8Array()), 3000, (bytes) => {
    expect(refusalOf(() => readSceneFile(bytes, [chargesInfo]))).not.toMatch(INTERNAL);
  });
});

test('links', () => {
  forAll(fc.oneof(mistyped(LINK.trim()), fc.string(), fc.jsonValue().map(encodeLink)), 1000, (link) => {
    expect(refusalOf(() => restoreScene(decodeLink(link), [chargesInfo]))).not.toMatch(INTERNAL);
  });
});

test('typed quantities', () => {
  const entries = fc.oneof(
    strung('1 0 234 10 999 . , - + e x ^ / ( ) ⁻ ² ½ k n V m C = *'),
    fc.string({ unit: 'binary' }),
  );
  forAll(entries, 10_000, (text) => {
    const { value, problem } = parseQuantity(text, 'V');
    expect(Number.isFinite(value) || /^.{10,}[.?]$/s.test(problem)).toBe(true);
  });
});

test('formulas', () => {
  const scope = scopeOfScene(sceneOf([[1, 0, 0]]), { P: [1, 1, 0] });
  const operand = fc.constantFrom(...'0 -1 1e308 P [0,0] [] [1e300,0] null true "a" charges 1/0'.split(' '));
  const calls = fc
    .tuple(fc.constantFrom(...Object.keys(scope.names.functions)), fc.array(operand, { maxLength: 3 }))
    .map(([name, given]) => `${name}(${given.join()})`);
  const soup = strung('1 2.5 P x charges norm E ( ) [ ] , . + - * / ^ < == ? : and not null " ;');
  forAll(fc.oneof(soup, calls, fc.string()), 6000, (formula) => {
    expect(refusalOf(() => scope.value(formula))).not.toMatch(INTERNAL);
  });
});

test('lab files', () => {
  forAll(fc.oneof(mistyped(LAB), spoilt(parse(LAB))), 600, (lab) => {
    const unclear = findingsIn(lab).filter(({ line, message }) => !(line >= 1) || INTERNAL.test(message));
    expect(unclear).toEqual([]);
  });
});
