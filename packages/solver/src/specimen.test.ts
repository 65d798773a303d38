import { sneddonKernel } from '@hydrofront/elasticity';
import { describe, expect, it } from 'vitest';
import { simulate } from './simulate.js';
import { fieldJob, imbalance, relative, solve } from './testing/problems.js';

const RADIUS = 0.075;

function labJob({ radius = RADIUS, height = 0.15, rock = {}, ...changes } = {}) {
  return fieldJob({
    fluid: { viscosity: 10 },
    injection: { schedule: [{ from: 0, rate: 1e-8 }] },
    time: { end: 600 },
    ...changes,
    rock: {
      planeStrainModulus: 4e9,
      poissonRatio: 0.3,
      confiningStress: 2e6,
      specimen: { type: 'cylinder', radius, height },
      ...rock,
    },
  });
}

describe('a fracture in a cylinder', () => {
  it('ends at 0.8 of the radius, with a profile there', async () => {
    const result = await solve(labJob());
    expect(result.outcome).toBe('reached-wall');
    expect(result.message).toMatch(/came near the wall/);
    expect(relative(result.last.crackRadius, 0.8 * RADIUS)).toBeLessThan(1e-4);
    expect(result.profiles.at(-1)?.time).toBe(result.last.time);
    expect(imbalance(result)).toBeLessThan(1e-9);
  });

  it("follows the handbook's pressure in a long one, when toughness rules", async () => {
    const { history } = await solve(labJob({ height: 1.5, fluid: { viscosity: 1e-6 } }));
    for (const { crackRadius, wellPressure } of history) {
      const share = crackRadius / RADIUS;
      const gain = (1 - 0.5 * share + 0.148 * share ** 3) / Math.sqrt(1 - share);
      const pressure = 1e6 / (2 * gain * Math.sqrt(crackRadius / Math.PI));
      expect(relative(wellPressure - 2e6, pressure)).toBeLessThan(0.015);
    }
  });

  it('is that of unbounded rock while it is small', async () => {
    const time = { end: 60 };
    const bounded = await solve(labJob({ radius: 5, height: 10, time }));
    const unbounded = await solve(
      labJob({ rock: { specimen: undefined, poissonRatio: undefined }, time }),
    );
    expect(bounded.outcome).toBe('completed');
    for (const column of ['crackRadius', 'fluidRadius', 'inletOpening']) {
      expect(relative(bounded.last[column], unbounded.last[column])).toBeLessThan(1e-4);
    }
  });

  it('reaches the wall at a time that a tighter tolerance confirms', async () => {
    const [usual, tight] = await Promise.all(
      [1e-3, 1e-5].map((tolerance) => solve(labJob({ height: 0.03, numerics: { tolerance } }))),
    );
    expect(relative(usual.last.time, tight.last.time)).toBeLessThan(1e-3);
  });

  it('ends sooner when a tip far ahead of its fluid turns unstable', async () => {
    const job = labJob({ fluid: { viscosity: 1e4 }, rock: { confiningStress: 0, toughness: 5e4 } });
    const result = await solve(job);
    expect(result.outcome).toBe('reached-wall');
    expect(result.message).toMatch(/turned unstable/);
    expect(result.last.crackRadius).toBeLessThan(0.8 * RADIUS);
    expect(result.last.fluidRadius).toBeLessThan(result.last.crackRadius / 2);
  });

  it('stays at the wall when it is resumed from there', async () => {
    let resume;
    const first = await simulate(labJob(), { onCheckpoint: (_, saved) => void (resume = saved) });
    const again = await simulate(labJob(), { resume });
    expect(again.outcome).toBe('reached-wall');
    expect(again.history).toEqual(first.history);
    expect(again.profiles).toEqual(first.profiles);
  });
});

it("ends at the reach of a user's kernel", async () => {
  const kernel = { ...sneddonKernel, name: 'bounded', reach: 5 };
  const { outcome, last } = await solve(fieldJob(), { kernel });
  expect(outcome).toBe('reached-wall');
  expect(relative(last.crackRadius, 5)).toBeLessThan(1e-4);
});
