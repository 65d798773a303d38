import { describe, expect, it } from 'vitest';
import { fieldJob, MODULUS, RATE, relative, solve } from './testing/problems.js';

const viscousRadius = (viscosity: number, time: number) =>
  ((MODULUS * RATE ** 3 * time ** 4) / (12 * viscosity)) ** (1 / 9);

const toughnessRadius = (volume: number) =>
  0.85464 * ((MODULUS * volume) / (Math.sqrt(32 / Math.PI) * 1e6)) ** 0.4;

describe('the published radial limits', () => {
  it.each([
    ['without a lag', { rock: { toughness: 0, confiningStress: 0 }, model: { lag: false } }],
    ['under a stress that fills the lag', { rock: { toughness: 0, confiningStress: 80e6 } }],
  ])('viscosity, %s', async (_, changes) => {
    const { history } = await solve(fieldJob(changes));
    const late = history.filter(({ time }) => time >= 20);
    expect(late.length).toBeGreaterThan(5);
    for (const { time, crackRadius, inletOpening } of late) {
      const opening = 1.1933 * ((1.2 ** 2 * RATE ** 3 * time) / MODULUS ** 2) ** (1 / 9);
      expect(relative(crackRadius, 0.69784 * viscousRadius(0.1, time))).toBeLessThan(1e-3);
      expect(relative(inletOpening, opening)).toBeLessThan(1e-3);
    }
  });

  it.each([0, 5e6])('toughness, at a stress of %d Pa', async (confiningStress) => {
    const { history } = await solve(
      fieldJob({ fluid: { viscosity: 1e-9 }, rock: { confiningStress } }),
    );
    for (const { time, crackRadius } of history) {
      expect(relative(crackRadius, toughnessRadius(RATE * time))).toBeLessThan(1e-3);
    }
  });

  it('a very large lag', async () => {
    const { last } = await solve(fieldJob({ rock: { toughness: 1e4, confiningStress: 0 } }));
    expect(last.crackRadius).toBeGreaterThan(3 * last.fluidRadius);
    // The constant is published to two digits.
    expect(Math.abs(last.fluidRadius / viscousRadius(0.1, 100) - 0.69)).toBeLessThan(0.005);
  });
});
