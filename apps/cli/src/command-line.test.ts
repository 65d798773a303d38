import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { hydrofront, useSandbox } from './testing/sandbox.js';

useSandbox();

it('prints help and the version on standard output', async () => {
  expect(await hydrofront('--help')).toEqual({
    code: 0,
    stdout: expect.stringMatching(/run [^]*init [^]*check [^]*130 interrupted/),
    stderr: '',
  });
  expect((await hydrofront('run', '--help')).stdout).toContain('--no-figures');
  expect(await hydrofront('--version')).toEqual({
    code: 0,
    stdout: expect.stringMatching(/^\d+\.\d+\.\d+\S*\n$/),
    stderr: '',
  });
});

it.each([
  [[], 'Usage'],
  [['rnu'], 'Did you mean run?'],
  [['run'], 'missing required argument'],
  [['run', 'job.yaml', 'other.yaml'], 'too many arguments'],
  [['run', 'job.yaml', '--qiet'], 'Did you mean --quiet?'],
  [['run', 'job.yaml', '--out'], 'argument missing'],
  [['run', 'job.yaml', '--out', ''], '--out is empty'],
  [['run', 'missing.yaml'], 'Cannot read missing.yaml'],
  [['\u001b[2J'], "unknown command '\\u001b[2J'"],
])('refuses %j with exit 2, and writes nothing', async (args, hint) => {
  expect(await hydrofront(...args)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(hint),
  });
  expect(readdirSync('.')).toEqual(['job.yaml']);
});
