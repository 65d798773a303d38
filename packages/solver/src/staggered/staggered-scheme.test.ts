import { type ElasticityKernel, sneddonKernel } from '@hydrofront/elasticity';
import { newtonianFluid } from '@hydrofront/lubrication';
import { describe, expect, it } from 'vitest';
import type { CrackFrontChoice, Numerics, Problem } from '../problem/problem.js';
import type { HistoryRow } from '../result.js';
import { simulate } from '../simulate.js';
import { imbalance, relative, solve } from '../testing/problems.js';

const NUMERICS: Numerics = { scheme: 'staggered', elements: 12, timeStep: 0.25 };

/** A laboratory notch that rests, breaks and grows. */
const job = (changes: Partial<Problem> = {}): Problem => ({
  geometry: 'radial',
  rock: { planeStrainModulus: 4e9, toughness: 1e6, confiningStress: 1e6 },
  fluid: { viscosity: 1 },
  injection: { schedule: [{ from: 0, rate: 1e-8 }] },
  initial: { crackRadius: 0.01, fluidRadius: 0.008, netPressure: 1e6 },
  numerics: NUMERICS,
  time: { end: 20, outputs: [20] },
  ...changes,
});

function expectClose(found: HistoryRow, wanted: HistoryRow, allowed: number): void {
  for (const key of ['crackRadius', 'fluidRadius', 'inletOpening', 'wellPressure'] as const) {
    expect(relative(found[key], wanted[key]), key).toBeLessThan(allowed);
  }
}

describe.each<[CrackFrontChoice, (speed: number, extension: number) => number]>([
  [{ type: 'griffith' }, () => 1e6],
  [{ type: 'viscous', viscosity: 2e12 }, (speed) => 1e6 / (1 - 500 * speed)],
  [{ type: 'subcritical', referenceSpeed: 1e-3, exponent: 20 }, (v) => 1e6 * (v / 1e-3) ** 0.05],
  [
    { type: 'rising-toughness', increase: 5e5, length: 0.01 },
    (_, extension) => 1.5e6 - 5e5 * Math.exp(-extension / 0.01),
  ],
])('the law %o', (crackFront, resistance) => {
  it('holds at the speed since the last step, and agrees with the Newton scheme', async () => {
    const result = await solve(job({ model: { crackFront } }));
    const { history } = result;
    const moves = history.slice(1).flatMap((row, i) => {
      const speed = (row.crackRadius - history[i].crackRadius) / (row.time - history[i].time);
      const wanted = resistance(speed, row.crackRadius - 0.01);
      return speed > 1e-6 ? [relative(row.stressIntensity, wanted)] : [];
    });
    expect(moves.length).toBeGreaterThan(50);
    expect(Math.max(...moves)).toBeLessThan(1e-4);
    expect(imbalance(result, history[0].fractureVolume)).toBeLessThan(1e-6);
    expect(result.counts).toMatchObject({ steps: 80, rejectedSteps: 0 });
    expectClose(
      result.last,
      (await solve(job({ model: { crackFront }, numerics: {} }))).last,
      0.01,
    );
  });
});

it.each([1e2, 1e16])('gives the same crack with a relaxation of %d', async (relaxation) => {
  const { last } = await solve(job({ numerics: { ...NUMERICS, relaxation } }));
  expectClose(last, (await solve(job())).last, 1e-4);
});

const FULL = { crackRadius: 0.01, fluidRadius: 0.01, netPressure: 1e6 };

it.each<[string, Partial<Problem>]>([
  ['without a lag', { initial: FULL, model: { lag: false } }],
  ['from a notch beyond its toughness', { initial: { ...FULL, netPressure: 3e7 } }],
  [
    'through a shut-in',
    {
      injection: {
        schedule: [
          { from: 0, rate: 1e-8 },
          { from: 10.1, rate: 0 },
        ],
      },
    },
  ],
])('agrees with the Newton scheme %s', async (_, changes) => {
  const { last } = await solve(job(changes));
  expectClose(last, (await solve(job({ ...changes, numerics: {} }))).last, 0.01);
});

it('lets the stress press a dry notch shut, then reopens it at no resistance', async () => {
  const { history, last } = await solve(
    job({
      initial: { ...FULL, fluidRadius: 0.005 },
      numerics: { ...NUMERICS, timeStep: 0.005 },
      time: { end: 0.3 },
    }),
  );
  const shut = history.slice(1).filter(({ crackRadius }) => crackRadius < 0.0099);
  expect(shut.length).toBeGreaterThan(0);
  for (const { stressIntensity } of shut) expect(Math.abs(stressIntensity)).toBeLessThan(1);
  expect(last.crackRadius).toBeCloseTo(0.01, 12);
  // Back at the old tip it rests, under a load between zero and the toughness.
  expect(last.stressIntensity).toBeGreaterThan(1);
  expect(last.stressIntensity).toBeLessThan(1e6);
});

it('uses a replaced kernel: one twice as stiff acts as twice the modulus', async () => {
  const kernel: ElasticityKernel = {
    name: 'stiffer',
    discretize(mesh, points) {
      const base = sneddonKernel.discretize(mesh, points);
      const planeStrainModulus = 8e9;
      return {
        respond: (crack, ...rest) => base.respond({ ...crack, planeStrainModulus }, ...rest),
        influence: (crack, matrix) => base.influence({ ...crack, planeStrainModulus }, matrix),
        openingInLag: (crack, ...rest) =>
          base.openingInLag({ ...crack, planeStrainModulus }, ...rest),
      };
    },
  };
  const stiffer = await solve(job({ rock: { ...job().rock, planeStrainModulus: 8e9 } }));
  expectClose((await solve(job(), { kernel })).last, stiffer.last, 1e-4);
});

it('refuses a notch that holds no fluid', async () => {
  const initial = { ...FULL, fluidRadius: 0.002, netPressure: 1e5 };
  const refusal = await simulate(job({ initial })).then(({ message }) => message, String);
  expect(refusal).toContain('initial.netPressure');
});

it('uses a replaced fluid', async () => {
  const { last } = await solve(job(), { fluid: newtonianFluid(30) });
  expectClose(last, (await solve(job({ fluid: { viscosity: 30 } }))).last, 1e-9);
});
