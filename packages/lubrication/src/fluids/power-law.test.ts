import { expect, it } from 'vitest';
import { drivingGradient } from './fluid.js';
import { powerLawFluid } from './power-law.js';

it.each([0.2, 0.6, 1, 1.5])('gives the slot flow of a power law with n = %d', (n) => {
  const [consistency, opening, gradient] = [2, 1e-3, 1e5];
  const slot = 2 ** (n + 1) * ((2 * n + 1) / n) ** n * consistency;
  const flux = ((opening ** (2 * n + 1) * gradient) / slot) ** (1 / n);
  const fluid = powerLawFluid(consistency, n);
  expect((fluid.conductance(opening, gradient) * gradient) / flux).toBeCloseTo(1, 5);
  expect(drivingGradient(fluid, opening, flux) / gradient).toBeCloseTo(1, 5);
  expect(fluid.conductance(opening, 0)).toBeGreaterThan(0);
  expect(fluid.conductance(opening, 0)).toBeLessThan(Infinity);
});
