import { simulate } from '@hydrofront/solver';
import { expect, it } from 'vitest';
import { deviations, loadReference } from './reference-cases.js';

it.each([
  ['benchmark-compliant', 1e-3],
  ['benchmark-medium', 1e-3],
  ['benchmark-stiff', 1e-3],
  ['large-lag', 1e-3],
  ['lag-to-toughness', 1e-3],
  ['no-lag-transition', 1e-3],
  ['viscous-front', 1e-3],
  ['field-leak-off', 2e-3],
  ['power-law', 2e-3],
  ['shut-in', 2e-3],
  ['closure', 2e-3],
  ['notch-with-wellbore', 2e-3],
])('%s is within %d of its reference', async (name, allowed) => {
  const reference = loadReference(name);
  const found = deviations(reference, await simulate(reference.problem));
  expect(found.length).toBeGreaterThan(10);
  expect(found.filter(({ error, uncertainty }) => !(error <= allowed + uncertainty))).toEqual([]);
});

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
