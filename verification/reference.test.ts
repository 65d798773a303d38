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
])('%s is within %d of its reference', async (name, allowed) => {
  const reference = loadReference(name);
  const found = deviations(reference, await simulate(reference.problem));
  expect(found.length).toBeGreaterThan(10);
  expect(found.filter(({ error, uncertainty }) => !(error <= allowed + uncertainty))).toEqual([]);
});
