import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import * as fs from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { readResultFolder } from '@hydrofront/io/node';
import { expect, it, onTestFinished, vi } from 'vitest';
import { hydrofront, SI_CASE, useSandbox } from '../testing/sandbox.js';

vi.mock('node:fs/promises', { spy: true });
useSandbox();

const CASE = `${SI_CASE}numerics: { tolerance: 0.03 }\n`;
const text = (path: string) => readFileSync(path, 'utf8');
const tables = (folder: string) =>
  ['history', 'profiles'].map((name) => text(`${folder}/${name}.csv`));
const run = (out: string, ...flags: string[]) => [
  'run',
  'job.yaml',
  '--no-figures',
  '--out',
  out,
  ...flags,
];

/** Hurries a real process's clock, so that it saves early, and signals it just before its nth rename. */
const PRELOAD = `import fs from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';
const now = performance.now.bind(performance);
performance.now = () => now() * 50;
const { rename } = fs;
let left = Number(process.env.RENAMES);
fs.rename = (from, to) => {
  if (--left === 0) process.kill(process.pid, process.env.SIGNAL);
  return rename(from, to);
};
syncBuiltinESMExports();`;

async function runUntil(signal: string, renames: number, args: string[]) {
  writeFileSync('preload.mjs', PRELOAD);
  const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
  const tsx = new URL('../../../../node_modules/tsx/dist/loader.mjs', import.meta.url).href;
  const child = spawn(
    process.execPath,
    ['--import', tsx, '--import', './preload.mjs', path('../main.ts'), ...args],
    {
      stdio: 'ignore',
      env: {
        ...process.env,
        TSX_TSCONFIG_PATH: path('../../../../tsconfig.json'),
        SIGNAL: signal,
        RENAMES: `${renames}`,
      },
    },
  );
  onTestFinished(() => void child.kill('SIGKILL'));
  const [code, killedBy] = await once(child, 'exit');
  return code ?? killedBy;
}

it('a process killed before, amid or after a save resumes to the same tables', async () => {
  writeFileSync('job.yaml', CASE);
  await hydrofront(...run('whole', '--units', 'field'));
  // The renames are the list of files twice, the checkpoint, the tables, the summary and the list.
  for (const renames of [3, 5, 7]) {
    const args = run(`killed-${renames}`, '--units', 'field');
    expect(await runUntil('SIGKILL', renames, args)).toBe('SIGKILL');
    expect(existsSync(`killed-${renames}/checkpoint.json`)).toBe(renames > 3);
    const { code, stderr } = await hydrofront(...args, '--resume');
    expect([code, stderr.includes('solved again')]).toEqual([0, false]);
    expect(tables(`killed-${renames}`)).toEqual(tables('whole'));
  }
});

it('Ctrl-C on a process gives 130, valid files and a checkpoint', async () => {
  writeFileSync('job.yaml', CASE);
  await hydrofront(...run('whole'));
  expect(await runUntil('SIGINT', 4, run('out'))).toBe(130);
  expect((await readResultFolder('out')).result.outcome).toBe('aborted');
  expect((await hydrofront(...run('out', '--resume'))).code).toBe(0);
  expect(tables('out')).toEqual(tables('whole'));
});

it('refuses to resume a changed case, and leaves the results', async () => {
  writeFileSync('job.yaml', CASE);
  await hydrofront(...run('out'));
  const before = tables('out');
  writeFileSync('job.yaml', CASE.replace('0.1 Pa*s', '0.2 Pa*s'));
  const { code, stderr } = await hydrofront(...run('out', '--resume'));
  expect([code, tables('out')]).toEqual([2, before]);
  expect(stderr).toContain('Cannot resume in out: The case has changed');
});

it('a full disk gives exit 2, and leaves the earlier results', async () => {
  writeFileSync('job.yaml', CASE);
  await hydrofront(...run('out'));
  const before = tables('out');
  const { open } = await vi.importActual<typeof fs>('node:fs/promises');
  onTestFinished(() => void vi.mocked(fs.open).mockReset());
  vi.mocked(fs.open).mockImplementation(async (path, flags) => {
    if (!String(path).endsWith('profiles.csv')) return open(path, flags);
    throw Object.assign(new Error(), { code: 'ENOSPC' });
  });
  const { code, stderr } = await hydrofront(...run('out', '--units', 'field'));
  expect([code, tables('out')]).toEqual([2, before]);
  expect(stderr).toContain('The disk is full');
});

it('draws and prints in field units, and keeps a title as text', async () => {
  const title = '=1+1 <script>alert(1)</script>';
  writeFileSync('job.yaml', `title: "${title}"\n${CASE}`);
  const { stdout } = await hydrofront('run', 'job.yaml', '--out', 'out', '--units', 'field');
  expect(stdout).toMatch(/Crack radius +\S+ ft\n/);
  expect(text('out/well-pressure.svg')).toContain('psi');
  expect(text('out/fronts.svg')).toContain('=1+1 &lt;script&gt;');
  expect(text('out/fronts.svg') + tables('out').join()).not.toContain('<script>');
  expect((await readResultFolder('out')).problem.title).toBe(title);
  expect((await hydrofront(...run('out', '--units', 'metric'))).code).toBe(2);
});
