import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, it, vi } from 'vitest';
import { root } from './workspace/pnpm.js';

// These go through npm, the build and a real process, from a folder outside the repository.
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'hydrofront-')));
afterAll(() => rmSync(folder, { recursive: true }));

function npmStart(...args: string[]) {
  const child = spawn('npm', ['--prefix', root, 'start', '--silent', '--', ...args], {
    cwd: folder,
    // A process group of its own, which a test can signal as a terminal does.
    detached: true,
  });
  const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]).then(
    ([stdout, stderr, [code]]) => ({ stdout, stderr, code }),
  );
  return Object.assign(ended, { pid: child.pid as number });
}

it('solves the benchmark, and says where the figures are', async () => {
  const { code, stdout } = await npmStart();
  const out = join(folder, 'out', 'benchmark');
  expect(code).toBe(0);
  expect(stdout).toMatch(/^Benchmark/);
  expect(stdout).toContain(`Figures in ${out}`);
  expect(existsSync(join(out, 'fronts.png'))).toBe(true);
});

it("is the command: paths start at the user's folder, and the exit code is kept", async () => {
  writeFileSync(join(folder, 'my case.yaml'), 'geometry: radial\n');
  expect(await npmStart('check', 'my case.yaml')).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(/^error: .*\nmy case\.yaml:1: /),
  });
});

it('leaves valid results after Ctrl-C', async () => {
  const outputs = Array.from({ length: 5000 }, (_, index) => `${index + 1} s`).join(', ');
  const example = readFileSync(join(root, 'examples', 'field.yaml'), 'utf8');
  const long = example.replace(/^time:[^]*/m, `time: { end: 5000 s, outputs: [${outputs}] }`);
  writeFileSync(join(folder, 'long.yaml'), long);

  const run = npmStart('run', 'long.yaml', '--out', 'long');
  await vi.waitUntil(() => existsSync(join(folder, 'long')), { timeout: 60_000, interval: 10 });
  process.kill(-run.pid, 'SIGINT');

  expect((await run).stderr).toContain('Interrupted');
  expect(JSON.parse(readFileSync(join(folder, 'long', 'summary.json'), 'utf8')).outcome).toBe(
    'aborted',
  );
});
