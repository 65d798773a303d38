import { describe, expect, test } from 'vitest';
import type { HistoryRow } from '../result.js';
import { fieldJob, MODULUS, relative, solve } from '../testing/problems.js';
import type { CrackFrontChoice, Problem } from './problem.js';

const TOUGHNESS = 1e6;
const notch = { crackRadius: 1, fluidRadius: 0.8, netPressure: 1e6 };
const common = {
  fluid: { viscosity: 0.01 },
  rock: { confiningStress: 1e5 },
  time: { end: 2 },
  injection: { schedule: [{ from: 0, rate: 1e-3 }] },
};

const STARTS: Record<string, Partial<Problem>> = {
  'newton, from a notch': { initial: notch },
  'newton, from a point': {},
  'staggered, from a notch': {
    initial: notch,
    numerics: { scheme: 'staggered', elements: 16, timeStep: 0.02 },
  },
};

/** The later steps of a run, each with the speed that its history shows. */
async function follow(start: Partial<Problem>, crackFront: CrackFrontChoice) {
  const { history } = await solve(fieldJob({ ...common, ...start, model: { crackFront } }));
  const origin = start.initial?.crackRadius ?? 0;
  const slope = (a: HistoryRow, b: HistoryRow) =>
    (b.crackRadius - a.crackRadius) / (b.time - a.time);
  const steps = history.slice(1, -1).map((row, index) => {
    const [before, after] = [history[index], history[index + 2]];
    const share = (row.time - before.time) / (after.time - before.time);
    // Backward Euler defines its speed. Otherwise, the slope of a parabola through three rows.
    const speed = start.numerics
      ? slope(before, row)
      : (1 - share) * slope(before, row) + share * slope(row, after);
    return { ...row, speed, extension: row.crackRadius - origin };
  });
  const later = steps.filter(({ time }) => time > 0.7);
  expect(later.length).toBeGreaterThan(10);
  return later;
}

describe.each(Object.entries(STARTS))('%s', (_, start) => {
  test('the Griffith front moves at the toughness', async () => {
    for (const { stressIntensity } of await follow(start, { type: 'griffith' })) {
      expect(relative(stressIntensity, TOUGHNESS)).toBeLessThan(1e-4);
    }
  });

  test.each([1e-2, 1e2])(
    'the subcritical front follows its power law, V₀ = %f m/s',
    async (referenceSpeed) => {
      const law = { type: 'subcritical', referenceSpeed, exponent: 10 };
      for (const { speed, stressIntensity } of await follow(start, law)) {
        expect(relative(speed, referenceSpeed * (stressIntensity / TOUGHNESS) ** 10)).toBeLessThan(
          0.01,
        );
      }
    },
  );

  test('the toughness rises with the extension', async () => {
    const law = { type: 'rising-toughness', increase: 5e5, length: 1 };
    for (const { extension, stressIntensity } of await follow(start, law)) {
      expect(extension).toBeGreaterThan(0.05);
      expect(relative(stressIntensity, TOUGHNESS + 5e5 * (1 - Math.exp(-extension)))).toBeLessThan(
        1e-4,
      );
    }
  });
});

test.each(Object.entries(STARTS).filter(([, { initial }]) => initial))(
  '%s: the viscous front follows its law',
  async (_, start) => {
    const viscosity = 2e10;
    for (const { speed, stressIntensity } of await follow(start, { type: 'viscous', viscosity })) {
      expect(
        relative(speed, (MODULUS / viscosity) * (1 - TOUGHNESS / stressIntensity)),
      ).toBeLessThan(0.01);
    }
  },
);
