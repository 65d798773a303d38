import { existsSync, writeFileSync } from 'node:fs';
import { readResultFolder } from '@hydrofront/io/node';
import { expect, test } from 'vitest';
import { hydrofront, SI_CASE, useSandbox } from './testing/sandbox.js';

useSandbox();

const LAW = "export default { name: 'mine', resistance: (_, { level }) => level };";
const NOTCH = 'initial: { crackRadius: 1 m, fluidRadius: 1 m, netPressure: 1 MPa }\n';

function prepare(plugin: string, options = 'level: 2 MPa*m^0.5', rest = ''): void {
  writeFileSync('law.mjs', plugin);
  writeFileSync(
    'mine.yaml',
    `${SI_CASE}model: { crackFront: { type: mine, ${options} } }\n${rest}`,
  );
}
const run = () =>
  hydrofront('run', 'mine.yaml', '--plugin', 'law.mjs', '--out', 'out', '--no-figures');

test('a plugin gets its options in SI, and its results open without it', async () => {
  prepare(LAW, "level: 2 MPa*m^0.5, n: 3, mode: fast, id: '7', table: [{ at: 1 ft, on: true }]");
  expect((await run()).code).toBe(0);
  const { problem, result } = await readResultFolder('out');
  expect(result.history.at(-1)?.stressIntensity).toBeCloseTo(2e6, 0);
  expect(problem.model?.crackFront).toEqual({
    type: 'mine',
    level: 2e6,
    n: 3,
    mode: 'fast',
    id: '7',
    table: [{ at: 0.3048, on: true }],
  });
});

test('check takes several plugins, warns of the unused, and guesses no unit', async () => {
  prepare(LAW, 'viscosity: 3 cP');
  writeFileSync('other.mjs', LAW.replace('mine', 'other'));
  const { code, stdout, stderr } = await hydrofront(
    'check',
    'mine.yaml',
    '--plugin',
    'other.mjs',
    '--plugin',
    'law.mjs',
  );
  expect(code).toBe(0);
  expect(stdout).toMatch(/crackFront\.viscosity +0\.003\n/);
  expect(stderr).toContain('other.mjs has no effect');
});

test.each([
  ['failed to load', 'export default {'],
  ['failed to load: Error: no licence', "throw new Error('no licence');"],
  ['no default export', 'export const law = {};'],
  ['not an object', 'export default () => 1;'],
  ['no name', 'export default { resistance: () => 1 };'],
  ['taken by a built-in', LAW.replace('mine', 'griffith')],
  ['not a function', "export default { name: 'mine', resistance: 1 };"],
  ['"mine" is not a known law', LAW.replace('mine', 'other')],
  ['top speed', LAW.replace('name', 'maxSpeed: () => 1, name')],
])('refuses a plugin: %s', async (words, plugin) => {
  prepare(plugin);
  const { code, stderr } = await run();
  expect(code).toBe(2);
  expect(stderr).toContain(words);
  expect(existsSync('out')).toBe(false);
});

test.each([
  ['no such file', ['mine.yaml', '--plugin', 'absent.mjs']],
  ['--plugin FILE', ['mine.yaml']],
  ['"mine" would have no effect', ['job.yaml', '--plugin', 'law.mjs']],
])('refuses a command: %s', async (words, args) => {
  prepare(LAW);
  expect(await hydrofront('check', ...args)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(words),
  });
});

test.each(['2 MPaa', '.nan', '1e999 Pa'])('refuses the option %s on its line', async (value) => {
  prepare(LAW, `level: ${value}`);
  expect(await run()).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('mine.yaml:14: model.crackFront.level'),
  });
});

test.each([
  ['returned NaN', 'NaN'],
  ['threw "', 'undefined.value'],
])('a law that %s mid-run exits with 3 and keeps the steps', async (cause, fault) => {
  prepare(
    LAW.replace('(_, { level }) => level', `({ extension }) => extension > 20 ? ${fault} : 1e6`),
    '',
    NOTCH,
  );
  expect(await run()).toMatchObject({
    code: 3,
    stderr: expect.stringContaining(`"mine" ${cause}`),
  });
  const { result } = await readResultFolder('out');
  expect(result.outcome).toBe('failed');
  expect(result.history.at(-1)?.crackRadius).toBeGreaterThan(2);
});
