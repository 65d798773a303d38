import { expect, it } from 'vitest';
import { poiseuilleRule } from './poiseuille.js';
import { volumeBalanceRule } from './volume-balance.js';

it.each([volumeBalanceRule, poiseuilleRule])('$name fills a rigid slot as r² = Qt/(πw)', (rule) => {
  const [opening, rate, timeStep, steps] = [1e-3, 2e-4, 1e-3, 1000];
  const first = 0.1;
  let position = first;
  for (let step = 1; step <= steps; step++) {
    const startPosition = position;
    const supplied = Math.PI * opening * first ** 2 + rate * step * timeStep;
    for (let i = 0; i < 8; i++) {
      const frontArea = 2 * Math.PI * position * opening;
      position = rule.nextPosition({
        timeStep,
        startPosition,
        position,
        frontArea,
        fluidVelocity: rate / frontArea,
        surplusVolume: supplied - Math.PI * opening * position ** 2,
      });
    }
  }
  const exact = Math.sqrt(first ** 2 + (rate * steps * timeStep) / (Math.PI * opening));
  expect(Math.abs(position / exact - 1)).toBeLessThan(rule === poiseuilleRule ? 1 / steps : 1e-12);
});
