import { simulate } from '@hydrofront/solver';
import { expect, it } from 'vitest';
import { deviations, loadReference } from './reference-cases.js';

// The caps on steps, rejected ones included, and on iterations leave about a tenth to spare.
it.each([
  ['benchmark-compliant', 1e-3, 260, 855],
  ['benchmark-medium', 1e-3, 245, 660],
  ['benchmark-stiff', 1e-3, 280, 750],
  ['large-lag', 1e-3, 115, 410],
  ['lag-to-toughness', 1e-3, 130, 430],
  ['no-lag-transition', 1e-3, 140, 390],
  ['viscous-front', 1e-3, 490, 1355],
  ['field-leak-off', 2e-3, 110, 420],
  ['power-law', 2e-3, 100, 480],
  ['shut-in', 2e-3, 190, 645],
  ['closure', 2e-3, 160, 565],
  ['notch-with-wellbore', 2e-3, 220, 615],
])(
  '%s is within %d of its reference, in %d steps and %d iterations',
  async (name, allowed, steps, iterations) => {
    const reference = loadReference(name);
    const result = await simulate(reference.problem);
    expect(result.counts.steps + result.counts.rejectedSteps).toBeLessThanOrEqual(steps);
    expect(result.counts.iterations).toBeLessThanOrEqual(iterations);
    const found = deviations(reference, result);
    expect(found.length).toBeGreaterThan(10);
    expect(found.filter(({ error, uncertainty }) => !(error <= allowed + uncertainty))).toEqual([]);
  },
);

it('closure stops, recedes and closes when its reference does', async () => {
  const { problem } = loadReference('closure');
  const { events, outcome } = await simulate({ ...problem, time: { end: 700 } });
  const off = (type: string, time: number) =>
    Math.abs(events.find((event) => event.type === type)!.time / time - 1);
  expect(outcome).toBe('closed');
  expect(off('arrest', 331)).toBeLessThan(0.01);
  expect(off('recession', 342)).toBeLessThan(0.005);
  expect(off('closure', 574)).toBeLessThan(0.005);
});

it('closure converges, and does not crawl at a tolerance near round-off', async () => {
  const { problem } = loadReference('closure');
  const [tight, tighter] = await Promise.all(
    [1e-5, 3e-6].map((tolerance) =>
      simulate({ ...problem, numerics: { tolerance }, time: { end: 700 } }),
    ),
  );
  expect(tighter.outcome).toBe('closed');
  expect(tighter.counts.iterations).toBeLessThan(20_000);
  expect(Math.abs(tight.events.at(-1)!.time / tighter.events.at(-1)!.time - 1)).toBeLessThan(2e-5);
});
