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

  it('leak-off', async () => {
    const leakOffCoefficient = 1e-2;
    const { last } = await solve(fieldJob({ rock: { leakOffCoefficient }, time: { end: 1e4 } }));
    const radius =
      (Math.SQRT2 / Math.PI) * ((RATE ** 2 * 1e4) / (2 * leakOffCoefficient) ** 2) ** 0.25;
    expect(relative(last.fluidRadius, radius)).toBeLessThan(1e-3);
  });

  it.each([
    [0.4, 0.7229],
    [0.6, 0.7155],
    [0.8, 0.7071],
  ])('a power law with n = %d', async (n, constant) => {
    const fluid = { consistency: 2, flowIndex: n };
    const { last } = await solve(
      fieldJob({ fluid, rock: { toughness: 0 }, model: { lag: false } }),
    );
    const slot = 2 ** (n + 1) * ((2 * n + 1) / n) ** n * fluid.consistency;
    const scale = ((MODULUS * RATE ** (n + 2) * 100 ** (2 * n + 2)) / slot) ** (1 / (3 * n + 6));
    // The constants are good to 0.1% themselves.
    expect(relative(last.crackRadius, constant * scale)).toBeLessThan(2e-3);
  });

  const pulse = {
    schedule: [
      { from: 0, rate: RATE },
      { from: 10, rate: 0 },
    ],
  };

  it('a pulse', async () => {
    const { last } = await solve(
      fieldJob({
        injection: pulse,
        rock: { toughness: 0 },
        model: { lag: false },
        time: { end: 1e5 },
      }),
    );
    const scale = ((MODULUS * (10 * RATE) ** 3 * 1e5) / 1.2) ** (1 / 9);
    expect(relative(last.crackRadius, 0.836 * scale)).toBeLessThan(1e-3);
  });

  it('arrest', async () => {
    const { last } = await solve(fieldJob({ injection: pulse, time: { end: 1e6 } }));
    expect(relative(last.crackRadius, toughnessRadius(10 * RATE))).toBeLessThan(1e-3);
  });

  it('closure', async () => {
    const rock = { leakOffCoefficient: 3e-5, confiningStress: 30e6 };
    const { history } = await solve(fieldJob({ injection: pulse, rock, time: { end: 1e4 } }));
    const closure = history.find(({ crackRadius }) => crackRadius === 0)!.time;
    const [early, late] = [0.04, 0.01].map((share) =>
      history.find(({ time }) => closure - time < share * closure)!,
    );
    const exponent = (key: 'crackRadius' | 'inletOpening') =>
      Math.log(early[key] / late[key]) / Math.log((closure - early.time) / (closure - late.time));
    expect(Math.abs(exponent('crackRadius') - 0.5)).toBeLessThan(0.02);
    expect(Math.abs(exponent('inletOpening') - 1)).toBeLessThan(0.02);
  });
});
