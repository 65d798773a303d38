import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkLaw, type LawFailure } from './law-contract.js';
import { griffithLaw } from './laws/griffith.js';
import type { CrackFrontLaw } from './laws/law.js';
import { risingToughnessLaw } from './laws/rising-toughness.js';
import { subcriticalLaw } from './laws/subcritical.js';
import { viscousLaw } from './laws/viscous.js';

const decades = (min: number, max: number) =>
  fc.double({ min, max, noNaN: true }).map((power) => 10 ** power);

test('the built-in laws pass, whatever their options', () => {
  expect(checkLaw(griffithLaw)).toEqual([]);
  fc.assert(
    fc.property(decades(0, 14), decades(-9, 3), decades(0, 2.3), (large, small, exponent) => {
      expect(checkLaw(viscousLaw, { viscosity: large })).toEqual([]);
      expect(checkLaw(subcriticalLaw, { referenceSpeed: small, exponent })).toEqual([]);
      expect(checkLaw(risingToughnessLaw, { increase: large, length: small })).toEqual([]);
    }),
    { seed: 1, numRuns: 10 },
  );
});

const law = (resistance: CrackFrontLaw['resistance'], rest = {}) => ({
  name: 'broken',
  resistance,
  ...rest,
});
const fail = () => {
  throw new Error('no table');
};
let fastest = 0;

test.each<[LawFailure['check'], string, unknown]>([
  ['shape', 'not an object', undefined],
  ['shape', 'no name', { resistance: () => 1 }],
  ['shape', 'resistance of "x" is not a function', { name: 'x', resistance: 1 }],
  ['shape', 'maxSpeed of "broken" is not a function', law(() => 1, { maxSpeed: 5 })],
  ['top-speed', 'gave 0', law(() => 1, { maxSpeed: () => 0 })],
  ['top-speed', 'threw "no table"', law(() => 1, { maxSpeed: fail })],
  ['value', 'gave NaN', law(({ extension }) => Math.sqrt(1 - extension))],
  ['value', 'gave Infinity', law(({ extension }) => 1 / extension)],
  ['value', 'gave -', law(({ speed }) => 1 / (1 - speed / 2))],
  ['value', 'threw "no table"', law(fail)],
  ['value', 'type object', { name: 'x', resistance: async () => 1 }],
  ['repeatable', 'no state', law(({ speed }) => (fastest = Math.max(fastest, speed)))],
  ['rises-with-speed', 'must not fall', law(({ speed }) => 1 / (1 + speed))],
])('%s catches a law whose fault is: %s', (check, words, broken) => {
  expect(checkLaw(broken as CrackFrontLaw)).toEqual([
    { check, message: expect.stringContaining(words) },
  ]);
});

test('a law made for one rock is checked in that rock', () => {
  const weakened = law(({ toughness }) => toughness - 1e5);
  expect(checkLaw(weakened)).toHaveLength(1);
  expect(checkLaw(weakened, {}, { toughness: 1e6, planeStrainModulus: 3e10 })).toEqual([]);
});
