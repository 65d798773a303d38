import { simulate } from '@hydrofront/solver';
import { expect, it } from 'vitest';
import { layeredJob } from './layered-jobs.js';
import { fault } from './random-jobs.js';

it.each([0, 1, 2, 3, 4, 5])('random layered job %d finishes and balances', async (seed) => {
  const problem = layeredJob(seed);
  expect(fault(problem, await simulate(problem))).toBeUndefined();
});
