import { simulate } from '@hydrofront/solver';
import { expect, it } from 'vitest';
import { layeredJob } from './layered-jobs.js';
import { fault } from './random-jobs.js';

// From 15 on: a gel at a nearly uniform pressure, a grid that shrinks on one side, a job that loses
// nearly all its fluid, and a tough fracture that tends to turn lopsided.
it.each([0, 1, 2, 3, 4, 15, 56, 92, 94])(
  'random layered job %d finishes and balances',
  async (seed) => {
    const problem = layeredJob(seed);
    const result = await simulate(problem);
    expect(fault(problem, result)).toBeUndefined();
    expect(result.counts.iterations).toBeLessThan(seed === 4 ? 2500 : 800);
    const { opening, columns } = result.profiles[0].plane;
    const mirrored = opening.map((_, cell) => opening[cell + columns - 1 - 2 * (cell % columns)]);
    expect(mirrored).toEqual(opening);
  },
);
