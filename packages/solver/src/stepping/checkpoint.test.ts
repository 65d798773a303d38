import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Problem } from '../problem/problem.js';
import { simulate, type SimulateOptions } from '../simulate.js';
import { fieldJob, RATE, solve } from '../testing/problems.js';
import { Checkpoints } from './checkpoint.js';
import { decodePlain, encodePlain } from './plain-data.js';

const schedule = [
  { from: 0, rate: RATE },
  { from: 40, rate: 2 * RATE },
];
const newton = fieldJob({ injection: { schedule }, numerics: { tolerance: 0.03 } });
const staggered = fieldJob({
  rock: { confiningStress: 1e5 },
  injection: { schedule, source: { type: 'gaussian', width: 1 } },
  initial: { crackRadius: 10, fluidRadius: 9, netPressure: 3e5 },
  numerics: { scheme: 'staggered', elements: 8, timeStep: 5 },
  time: { end: 50 },
});

async function checkpointAt(problem: Problem, time: number, options: SimulateOptions = {}) {
  const controller = new AbortController();
  if (time < 0) controller.abort();
  let checkpoint = '';
  await simulate(problem, {
    ...options,
    signal: controller.signal,
    onProgress: ({ row }) => row.time >= time && controller.abort(),
    onCheckpoint: (_, text) => void (checkpoint = text),
  });
  return checkpoint;
}

describe.each([
  ['newton', newton],
  ['staggered', staggered],
])('the %s scheme', (_, problem) => {
  it('resumes digit for digit from any point, without redoing the steps', async () => {
    const whole = await solve(problem);
    let resume: string | undefined;
    for (const time of [-1, 0, 13, 40, problem.time.end]) {
      resume = await checkpointAt(problem, time, { resume });
      const times: number[] = [];
      const resumed = await solve(problem, {
        resume,
        onProgress: ({ row }) => times.push(row.time),
      });
      expect({ ...resumed, solveSeconds: 0 }).toEqual({ ...whole, solveSeconds: 0 });
      if (time > 0) expect(Math.min(...times)).toBeGreaterThan(time);
    }
  });
});

describe('a checkpoint', () => {
  const reshape = (text: string) => {
    const store = new Checkpoints<{ previous: object }>(newton);
    const saved = store.read(text);
    return store.write({ ...saved, previous: { ...saved?.previous, state: { time: 5 } } });
  };

  it.each([
    [
      'of another release',
      (text: string) => text.replace(/"stateVersion": \d+/, '"stateVersion": 0'),
    ],
    ['of another shape', reshape],
    ['with a changed digit', (text: string) => text.replace(/(wellPressure\\":)/, '$11')],
  ])('whose state is %s is solved again', async (_, spoil) => {
    const resumed = await solve(newton, { resume: spoil(await checkpointAt(newton, 13)) });
    expect(resumed.history).toEqual((await solve(newton)).history);
    expect(resumed.warnings.map(({ code }) => code)).toContain('solved-again');
  });

  it('is not continued with a part that behaves otherwise', async () => {
    const fluid = { name: 'thicker', conductance: (opening: number) => opening ** 3 / 2 };
    const resumed = await solve(newton, { fluid, resume: await checkpointAt(newton, 13) });
    expect(resumed.history).toEqual((await solve(newton, { fluid })).history);
  });

  it('is refused for a changed case, a newer format or other text', async () => {
    const resume = await checkpointAt(newton, 13);
    for (const change of [
      { time: { end: 101 } },
      { injection: { schedule: [schedule[0], { from: 40, rate: -0 }] } },
    ]) {
      await expect(simulate({ ...newton, ...change }, { resume })).rejects.toThrow('has changed');
    }
    const newer = resume.replace('"formatVersion": 1', '"formatVersion": 2');
    await expect(simulate(newton, { resume: newer })).rejects.toThrow('Update Hydrofront');
    await expect(simulate(newton, { resume: resume.slice(0, 99) })).rejects.toThrow('damaged');
  });

  it('does not hold the schedule', () => {
    const long = Array.from({ length: 1e5 }, (_, from) => ({ from, rate: RATE }));
    const text = new Checkpoints(fieldJob({ injection: { schedule: long } })).write({});
    expect(text.length).toBeLessThan(300);
  });

  // Every later release must resume the sample, so never regenerate it.
  it('in format 1 resumes to the unbroken history', async () => {
    const read = (name: string) =>
      readFileSync(new URL(`../../../../test-fixtures/formats/${name}`, import.meta.url), 'utf8');
    const problem = JSON.parse(read('interrupted/summary.json')).case as Problem;
    const resumed = await solve(problem, { resume: read('interrupted/checkpoint.json') });
    expect(resumed.history).toEqual((await solve(problem)).history);
  });
});

it('plain data keeps every bit', () => {
  fc.assert(
    fc.property(fc.array(fc.double()), fc.float64Array(), fc.string(), (list, doubles, text) => {
      const data = { list, text, inner: [{ doubles: doubles.subarray(1), far: -Infinity }] };
      expect(decodePlain(encodePlain(data))).toEqual(data);
    }),
    { seed: 3 },
  );
});
