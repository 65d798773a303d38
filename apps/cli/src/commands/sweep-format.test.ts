import { cpSync } from 'node:fs';
import { expect, it } from 'vitest';
import { hydrofront, useSandbox } from '../testing/sandbox.js';
import { readRows } from '../testing/sweeps.js';

useSandbox();

it('resumes a sweep that was saved in format 1', async () => {
  const sample = new URL('../../../../test-fixtures/formats/sweep', import.meta.url);
  cpSync(sample, '.', { recursive: true });
  const saved = readRows('results/sweep.csv');
  const args = ['--table', 'cases.csv', '--out', 'results', '--resume', '--no-figures'];
  const { code, stderr } = await hydrofront('sweep', 'job.yaml', ...args);
  expect(stderr).toContain('4 of 4 cases done');
  expect(code).toBe(0);
  expect(readRows('results/sweep.csv')).toMatchObject(saved);
});
