// How a sweep scales, on a quiet machine and after a build:
//   pnpm exec tsx bench/sweep-scaling.ts workers [CASES]   two workers against one
//   pnpm exec tsx bench/sweep-scaling.ts memory            peak memory against the number of cases
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const COMMAND = fileURLToPath(new URL('../apps/cli/bin/hydrofront.js', import.meta.url));
const CASE = `geometry: radial
rock: { planeStrainModulus: 30 GPa, toughness: 1 MPa*m^0.5, confiningStress: 30 MPa }
fluid: { viscosity: 5 cP }
injection: { rate: 10 bpm }
time: { end: 30 min }`;
const PEAK = `import { writeFileSync } from 'node:fs';
process.on('exit', () => writeFileSync('peak', String(process.resourceUsage().maxRSS)));`;

const [mode = 'workers', size = '4000'] = process.argv.slice(2);
const cwd = mkdtempSync(join(tmpdir(), 'hydrofront-'));

/** Times the whole process. */
function sweep(jobs: number, ...design: string[]): { seconds: number; megabytes: number } {
  const args = [
    'sweep',
    'job.yaml',
    '--jobs',
    `${jobs}`,
    '--no-figures',
    '--out',
    'out',
    ...design,
  ];
  const start = performance.now();
  execFileSync(process.execPath, ['--import', './peak.mjs', COMMAND, ...args], {
    cwd,
    stdio: 'pipe',
  });
  const seconds = (performance.now() - start) / 1000;
  return { seconds, megabytes: Number(readFileSync(join(cwd, 'peak'), 'utf8')) / 1024 };
}

function compareWorkers(): void {
  const design = ['--vary', 'fluid.viscosity [cP]=log 1..1000', '--samples', size];
  const [one, two] = [1, 2].map((jobs) => sweep(jobs, ...design).seconds);
  console.log(`${size} cases: ${one.toFixed(1)} s on one worker, ${two.toFixed(1)} s on two`);
  console.log(`Ratio: ${(one / two).toFixed(2)}`);
}

function compareSizes(): void {
  // Most have a negative toughness, and are refused: they cost no solve, but take the same path.
  for (const count of [10_000, 30_000, 100_000]) {
    const range = `rock.toughness [MPa*m^0.5]=${(20 - count) / 10}..2`;
    const { seconds, megabytes } = sweep(2, '--vary', range, '--samples', `${count}`);
    console.log(`${count} cases, 20 solved: ${megabytes.toFixed(0)} MB, ${seconds.toFixed(1)} s`);
  }
}

try {
  writeFileSync(join(cwd, 'job.yaml'), CASE);
  writeFileSync(join(cwd, 'peak.mjs'), PEAK);
  if (mode === 'memory') compareSizes();
  else compareWorkers();
} finally {
  rmSync(cwd, { recursive: true });
}
