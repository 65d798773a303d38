import { exampleCases, parseCase } from '@hydrofront/io';
import { simulate } from '@hydrofront/solver';
import { expect, test } from 'vitest';
import { covering, sampleHistory } from './sample-history.js';

test('agrees with steps on every time, across a shut-in and closure', async () => {
  const problem = parseCase(exampleCases.minifrac);
  const regular = Array.from({ length: 60 }, (_, i) => 13 * (i + 1));
  const times = [...regular, 0.1, 299.9, 300, 300.1, 301].sort((a, b) => a - b);
  const stepped = await simulate({ ...problem, time: { end: 780, outputs: times } });
  const sample = sampleHistory((await simulate(covering(problem, times))).history);

  const rows = stepped.history.filter(({ time }) => times.includes(time));
  expect(rows).toHaveLength(times.length);
  for (const { time, wellPressure, crackRadius } of rows) {
    // Each run may be off by the tolerance, of a size that is typical of the job.
    const net = Math.max(1e6, wellPressure - 30e6);
    expect(Math.abs(sample('wellPressure', time) - wellPressure)).toBeLessThan(2e-3 * net);
    if (time < 600)
      expect(Math.abs(sample('crackRadius', time) / crackRadius - 1)).toBeLessThan(2e-3);
  }
  expect(sample('wellPressure', 700)).toBe(30e6);
  expect(sample('crackRadius', 700)).toBe(0);
}, 120_000);
