import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

const COMMAND = fileURLToPath(new URL('../../bin/hydrofront.js', import.meta.url));

/** Starts the built command, since a worker thread cannot load TypeScript. */
export function startSweep(args: string[], env: NodeJS.ProcessEnv = {}) {
  const child = spawn(process.execPath, [COMMAND, 'sweep', ...args], {
    env: { ...process.env, ...env },
  });
  const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]).then(
    ([stdout, stderr, [code]]) => ({ stdout, stderr, code }),
  );
  return { child, ended };
}

export function readRows(path: string): Record<string, string>[] {
  const [headers, ...rows] = readFileSync(path, 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/));
  return rows.map((cells) => Object.fromEntries(headers.map((name, at) => [name, cells[at]])));
}

export const TOUGH_CASE = `geometry: radial
rock: { planeStrainModulus: 30 GPa, toughness: 4 MPa*m^0.5, confiningStress: 20 MPa }
fluid: { viscosity: 1e-5 cP }
injection: { rate: 1 L/s }
model: { lag: false, crackFront: { type: scaled, factor: 1 } }
time: { end: 60 s }
`;

/** The radius of `TOUGH_CASE` in the limit of no viscosity. */
export function toughRadius(factor: number, time = 60): number {
  return ((3 * 30e9 * 1e-3 * time) / (8 * Math.sqrt(Math.PI) * 4e6 * factor)) ** 0.4;
}

/**
 * Writes tough.yaml and its law. While a file named `hold` exists, the case with a factor of 3
 * writes its Slurm task's id to `held`, and waits. A factor of 13 ends the thread.
 */
export function writeToughCase(): string[] {
  writeFileSync('tough.yaml', TOUGH_CASE);
  writeFileSync(
    'law.mjs',
    `import { appendFileSync, existsSync, writeFileSync } from 'node:fs';
let last;
export default {
  name: 'scaled',
  resistance({ toughness }, { factor }) {
    if (factor !== last) appendFileSync('begun', factor + '\\n');
    last = factor;
    if (factor === 13) process.exit(1);
    if (factor === 3 && existsSync('hold')) {
      writeFileSync('held', process.env.SLURM_ARRAY_JOB_ID + '_' + process.env.SLURM_ARRAY_TASK_ID);
      while (existsSync('hold')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
    }
    return factor * toughness;
  },
};`,
  );
  return ['tough.yaml', '--plugin', 'law.mjs', '--no-figures'];
}

export function whenHeld(): string {
  const task = readFileSync('held', 'utf8');
  if (task === '') throw new Error('Not held yet.');
  return task;
}

export const PATIENCE = { timeout: 90_000, interval: 50 };
