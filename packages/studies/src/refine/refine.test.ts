import { parseCase } from '@hydrofront/io';
import { expect, test } from 'vitest';
import { measureConvergence } from './convergence.js';
import { refine } from './refine.js';
import { refinedNumerics } from './resolution.js';

const JOB = parseCase(`geometry: radial
rock: { planeStrainModulus: 25 GPa, toughness: 1.5 MPa*m^0.5, confiningStress: 30 MPa, leakOffCoefficient: 5e-5 m/s^0.5 }
fluid: { viscosity: 0.05 Pa*s }
injection: { rate: 0.05 m^3/s }
numerics: { tolerance: 1e-2 }
time: { end: 600 s, outputs: [60 s, 600 s] }`);

test.each([1, 2])('recovers the errors and the order %d of a known sequence', (order) => {
  const steps = [10, 20, 40, 80];
  const exact = steps.map((count) => 0.01 / count ** order);
  const values = exact.map((error) => [0, 7 * (1 + error)]);
  const { errors, orders, converging } = measureConvergence(values);
  errors.forEach((error, i) => expect(error / exact[i]).toBeCloseTo(1, 2));
  expect(orders).toEqual([null, null, expect.closeTo(order, 2), expect.closeTo(order, 2)]);
  expect(converging).toBe(true);
});

test('says when changes do not fall, and gives no order to round-off', () => {
  expect(measureConvergence([[1], [1.1], [1.2]]).converging).toBe(false);
  expect(measureConvergence([[1], [1], [1]]).orders).toEqual([null, null, null]);
});

test("the errors of a case are those against the reference's radii", async () => {
  const { levels, quantities } = await refine(JOB, { levels: 3 });
  expect(levels.map(({ numerics }) => numerics.tolerance)).toEqual([1e-2, 2.5e-3, 6.25e-4]);
  expect(levels.map(({ isOwn }) => isOwn)).toEqual([true, false, false]);
  const [early, late] = levels[0].result.profiles.map(({ crackRadius }) => crackRadius);
  const error = Math.max(Math.abs(early / 18.8345 - 1), Math.abs(late / 41.4585 - 1));
  expect(Math.abs(Math.log(quantities.crackRadius.errors[0] / error))).toBeLessThan(Math.LN2);
}, 60_000);

test.each([0.1, 0.02, 2e-3])('no two levels around %d are the same solve', async (tolerance) => {
  const { levels } = await refine({ ...JOB, numerics: { tolerance } }, { levels: 3 });
  const radii = levels.map(({ result }) => result.profiles[1].crackRadius);
  expect(new Set(radii).size).toBe(3);
  expect(levels.filter(({ numerics }) => numerics.tolerance > 1e-2).length).toBeLessThan(2);
});

test('the staggered scheme is refined in elements and in time', () => {
  const numerics = { scheme: 'staggered', elements: 20, timeStep: 1 } as const;
  expect(refinedNumerics({ ...JOB, numerics }, 1)).toEqual({
    ...numerics,
    elements: 40,
    timeStep: 0.5,
  });
});

test('an aborted level ends the study, and is not compared', async () => {
  const { levels, quantities } = await refine(JOB, { signal: AbortSignal.abort() });
  expect(levels.map(({ result }) => result.outcome)).toEqual(['aborted']);
  expect(quantities).toEqual({});
});
