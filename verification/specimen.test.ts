import { expect, it } from 'vitest';
import { intensityGain, plateRatio, specimenChecks } from './specimen-checks.js';

it.each(specimenChecks)('$what agrees with: $against', ({ error, allowed }) => {
  expect(error()).toBeLessThan(allowed);
});

it("tends to Sneddon's kernel as the cube of the specimen's size", () => {
  const excess = [0.02, 0.04].map((radius) => intensityGain(radius) - 1);
  expect(excess[0]).toBeGreaterThan(0);
  expect(Math.log2(excess[1] / excess[0])).toBeCloseTo(3, 1);
});

it('tends to plate bending in proportion to the thickness', () => {
  const excess = [0.4, 0.8].map((radius) => plateRatio(radius) - 1);
  expect(excess[1]).toBeGreaterThan(0);
  expect(excess[1]).toBeLessThan(0.1);
  expect(Math.log2(excess[0] / excess[1])).toBeCloseTo(1, 0);
});
