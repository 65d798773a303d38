import { appendFileSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { rmSync, writeFileSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { hydrofront, useSandbox } from '../testing/sandbox.js';
import { PATIENCE, readRows, startSweep, toughRadius } from '../testing/sweeps.js';
import { whenHeld, writeToughCase } from '../testing/sweeps.js';

useSandbox();

const FACTORS = ['--vary', 'model.crackFront.factor=1,2,3,4'];

it("gives a table's rows in order, with a reason for each that has no result", async () => {
  const table = [
    'name;model.crackFront.factor;rock.confiningStress [psi]',
    ...['=2+2;1,5;3000', 'crash;13;3000', 'b;1;-5', 'c;1;3000', 'd;2;3000'],
  ];
  writeFileSync('cases.csv', table.join('\r\n'));
  const args = writeToughCase().filter((arg) => arg !== '--no-figures');
  const { code } = await startSweep([...args, '--table', 'cases.csv', '--out', 'o', '--jobs', '2'])
    .ended;
  expect(code).toBe(0);

  const rows = readRows('o/sweep.csv');
  expect(rows.map(({ name }) => name)).toEqual(["'=2+2", 'crash', 'b', 'c', 'd']);
  expect(rows[0].outcome).toBe('completed');
  expect(Number(rows[0]['crack_radius [m]']) / toughRadius(1.5)).toBeCloseTo(1, 2);
  expect(rows[1]).toMatchObject({ outcome: 'failed', 'crack_radius [m]': '' });
  expect(rows[2].outcome).toBe('refused');
  expect(rows[2].message).toContain('rock.confiningStress');

  for (const band of readRows('o/bands.csv')) {
    const [low, middle] = [2, 1.5].map((factor) => toughRadius(factor, Number(band['time [s]'])));
    expect(Number(band['crack_radius_p50 [m]']) / middle).toBeCloseTo(1, 2);
    expect(Number(band['crack_radius_p10 [m]']) / (0.8 * low + 0.2 * middle)).toBeCloseTo(1, 2);
  }
  expect(readFileSync('o/bands.svg', 'utf8')).toContain('2 of 5 cases');
  expect(readFileSync('o/responses.svg', 'utf8')).toContain('rock.confiningStress (psi)');
});

it('resumes after Ctrl-C and a kill, solving nothing twice, to the same file', async () => {
  const args = [...writeToughCase(), ...FACTORS, '--jobs', '1', '--out', 'o'];
  writeFileSync('hold', '');
  const first = startSweep(args);
  await vi.waitFor(whenHeld, PATIENCE);
  first.child.kill('SIGINT');
  expect((await first.ended).code).toBe(130);
  const outcomes = readRows('o/sweep.csv').map(({ outcome }) => outcome);
  expect(outcomes).toEqual(['completed', 'completed', 'aborted', 'aborted']);

  rmSync('held');
  const second = startSweep(args);
  await vi.waitFor(whenHeld, PATIENCE);
  second.child.kill('SIGKILL');
  await second.ended;
  for (const name of readdirSync('o', { recursive: true })) {
    if (String(name).endsWith('.jsonl')) appendFileSync(`o/${name}`, '{"index":3,"outc');
  }

  for (const name of ['hold', 'begun']) rmSync(name);
  expect((await startSweep([...args, '--resume']).ended).code).toBe(0);
  expect(readFileSync('begun', 'utf8')).toBe('3\n4\n');
  await startSweep([...args, '--out', 'whole', '--jobs', '2']).ended;
  expect(readFileSync('o/sweep.csv', 'utf8')).toBe(readFileSync('whole/sweep.csv', 'utf8'));

  appendFileSync('law.mjs', '\n');
  const changed = await startSweep([...args, '--resume']).ended;
  expect(changed).toMatchObject({ code: 2, stderr: expect.stringContaining('have changed') });
  expect(readRows('o/sweep.csv')).toHaveLength(4);
});

const RATES = ['--vary', 'injection.rate [bpm]=1,2'];

it.each([
  [[], 'nothing to sweep'],
  [['--vary', 'rock.toughnes [MPa*m^0.5]=1,2'], 'Did you mean rock.toughness?'],
  [['--vary', 'rock.toughness [MPa]=1,2'], 'not a unit for rock.toughness'],
  [['--vary', 'rock.toughness=1,2'], 'has no unit'],
  [['--vary', 'fluid.viscosity [cP]=1-5'], 'Cannot read --vary'],
  [['--vary', 'fluid.viscosity [cP]=log 0..5'], 'reaches 0'],
  [['--vary', 'injection.rate [kg/s]=1,2'], 'fluid.density'],
  [[...RATES, ...RATES], 'given twice'],
  [[...RATES, '--seed', '3'], 'without --samples'],
  [[...RATES, '--partition', 'main'], 'without --slurm'],
  [[...RATES, '--slurm', '--sbatch=--array=1-2'], 'cannot pass'],
  [[...RATES, '--out', 'mine'], 'no sweep wrote'],
  [['--table', 'absent.csv'], 'cannot be read'],
  [['--table', 'mine/sweep.csv'], 'On line 3'],
])('refuses %j', async (args, reason) => {
  mkdirSync('mine');
  writeFileSync('mine/sweep.csv', 'fluid.viscosity [cP],rock.poissonRatio\n1,0.2\n2,\n');
  const { code, stderr } = await hydrofront('sweep', 'job.yaml', ...args);
  expect(stderr).toContain(reason);
  expect(code).toBe(2);
});

it('says so when Slurm is not installed', async () => {
  const { ended } = startSweep(['job.yaml', ...RATES, '--slurm'], { PATH: process.cwd() });
  expect(await ended).toMatchObject({ code: 2, stderr: expect.stringContaining('not found') });
});
