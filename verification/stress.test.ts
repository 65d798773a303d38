import { simulate } from '@hydrofront/solver';
import { expect, it } from 'vitest';
import { fault, gelJob, randomJob, specimenJob, wellboreJob } from './random-jobs.js';

const codes = ({ warnings }) => warnings.map(({ code }) => code);
const sample = Array.from({ length: 16 }, (_, seed) => seed);
// A blister, faces that overlap at the tip, a draining front, a lag that opens without toughness,
// and notches that start far from balance.
const hard = [25, 49, 112, 199, 263, 414, 462, 612, 1899, 2154];

it.each([...sample, ...hard])('random job %d finishes and balances', async (seed) => {
  const problem = randomJob(seed);
  const result = await simulate(problem);
  expect(fault(problem, result)).toBeUndefined();
  expect(result.counts.iterations).toBeLessThan(10_000);
});

// The last two raise a blister that is a speck on the wetted face.
it.each([0, 1, 2, 3, 4, 5, 6, 187])('plane-strain job %d finishes and balances', async (seed) => {
  const problem = randomJob(seed, 'plane-strain');
  const result = await simulate(problem);
  expect(fault(problem, result)).toBeUndefined();
  expect(result.counts.iterations).toBeLessThan(10_000);
});

// From 26 on: a blister in a notch, and tips that run away early, late, after a restart and before
// their start has settled.
it.each([0, 1, 2, 3, 26, 43, 66, 90, 309, 446, 760])(
  'specimen job %d ends and balances',
  async (seed) => {
    const problem = specimenJob(seed);
    expect(fault(problem, await simulate(problem))).toBeUndefined();
  },
);

it.each([0, 1, 2, 3])('gel job %d finishes and balances', async (seed) => {
  const problem = gelJob(seed);
  expect(fault(problem, await simulate(problem))).toBeUndefined();
});

// From 4 on: a blister, notches that leak dry, a change of mesh after shut-in, and a pinch.
it.each([0, 1, 2, 3, 4, 19, 49, 90, 102, 200, 237, 374])(
  'wellbore job %d finishes and balances',
  async (seed) => {
    const problem = wellboreJob(seed);
    expect(fault(problem, await simulate(problem))).toBeUndefined();
  },
);

it('steps over a stall to where a solve that does not stall arrives', async () => {
  const problem = gelJob(461);
  const stalled = await simulate(problem);
  const smooth = await simulate({ ...problem, numerics: { tolerance: 2e-4 } });
  expect(codes(stalled)).toContain('stepped-over');
  expect(codes(smooth)).not.toContain('stepped-over');
  for (const column of ['crackRadius', 'wellPressure', 'fractureVolume']) {
    const ratio = stalled.history.at(-1)[column] / smooth.history.at(-1)[column];
    expect(Math.abs(ratio - 1)).toBeLessThan(1e-3);
  }
});

it.each([7e-3, 3e-4])('lifts a notch nanometres thin under a source %d m wide', async (width) => {
  const job = wellboreJob(374);
  const injection = { ...job.injection, source: { type: 'gaussian', width } };
  const problem = { ...job, injection, time: { end: 5 } };
  const usual = await simulate(problem);
  const fine = await simulate({ ...problem, numerics: { tolerance: 1e-5 } });
  for (const column of ['wellPressure', 'inletOpening']) {
    const ratio = usual.history.at(-1)[column] / fine.history.at(-1)[column];
    expect(Math.abs(ratio - 1)).toBeLessThan(column === 'wellPressure' ? 1e-3 : 0.02);
  }
  expect(codes(usual)).not.toContain('choked-inlet');
});

it('warns of a well whose pressure the opening does not follow', async () => {
  expect(codes(await simulate(wellboreJob(487)))).toContain('choked-inlet');
});

it('notices a volume that does not balance', async () => {
  const problem = randomJob(0);
  const result = await simulate(problem);
  result.history[20].leakedVolume += 1e-7 * result.history[20].injectedVolume;
  expect(fault(problem, result)).toMatch(/volume is off/);
});
