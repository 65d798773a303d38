import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { readResultFolder } from '@hydrofront/io/node';
import { describe, expect, it, onTestFinished } from 'vitest';
import { hydrofront, SI_CASE, useSandbox } from '../testing/sandbox.js';

useSandbox();

const OILFIELD_CASE = `geometry: radial
rock:
  youngsModulus: 4000000 psi
  poissonRatio: 0.25
  toughness: 1000 psi*sqrt(in)
  confiningStress: 1000 psi
fluid:
  viscosity: 100 cP
injection:
  rate: 10 bbl/min
time:
  end: 2 min
  outputs: [0.5 min, 2 min]
`;

const TABLES = ['checkpoint.json', 'history.csv', 'profiles.csv', 'summary.json'];

const filesIn = (folder: string) => readdirSync(folder).filter((name) => !name.startsWith('.'));

async function lastRow(folder: string) {
  const { history } = (await readResultFolder(folder)).result;
  return history[history.length - 1];
}

describe('a good case', () => {
  it('gives tables, figures and a summary, by default in out/ under its name', async () => {
    const { code, stdout } = await hydrofront('run', 'job.yaml');
    const figures = ['fronts', 'well-pressure', 'opening', 'pressure', 'lag', 'regime'];
    const images = figures.flatMap((name) => [`${name}.png`, `${name}.svg`]);

    expect(code).toBe(0);
    expect(filesIn('out/job').sort()).toEqual([...TABLES, ...images].sort());
    const printedRadius = Number(/Crack radius +(\S+) m/.exec(stdout)?.[1]);
    expect(printedRadius / (await lastRow('out/job')).crackRadius).toBeCloseTo(1, 3);
    expect(stdout).toMatch(/Regime +Viscosity-dominated/);
    expect(stdout).toContain(`Figures in ${resolve('out/job')}`);
  });

  it('gives the same result in oilfield units as in SI', async () => {
    writeFileSync('oilfield.yaml', OILFIELD_CASE);
    await hydrofront('run', 'job.yaml', '--out', 'si', '--no-figures');
    await hydrofront('run', 'oilfield.yaml', '--out', 'oilfield', '--no-figures');
    const [si, oilfield] = [await lastRow('si'), await lastRow('oilfield')];

    for (const key of [
      'time',
      'crackRadius',
      'fluidRadius',
      'inletOpening',
      'wellPressure',
    ] as const) {
      expect(oilfield[key] / si[key], key).toBeCloseTo(1, 5);
    }
  });

  it('gives one efficiency if it pumps to the end, and an initiation only for a notch', async () => {
    const point = await hydrofront('run', 'job.yaml', '--no-figures');
    expect(point.stdout).toMatch(/Efficiency +100%\n/);
    expect(point.stdout).not.toContain('Initiation');

    await hydrofront('init', 'laboratory-storage');
    const notch = await hydrofront('run', 'laboratory-storage.yaml', '--no-figures');
    expect(notch.stdout).toMatch(/Initiation +at \S+ s\n/);
  });

  it('prints nothing with --quiet, and writes only tables with --no-figures', async () => {
    const { code, stdout } = await hydrofront('run', 'job.yaml', '--quiet', '--no-figures');
    expect([code, stdout]).toEqual([0, '']);
    expect(filesIn('out/job').sort()).toEqual(TABLES);
  });

  it('shows a progress bar on a terminal only, and not with --quiet', async () => {
    const { isTTY, columns } = process.stderr;
    onTestFinished(() => void Object.assign(process.stderr, { isTTY, columns }));
    const showsBar = async (onTerminal: boolean, ...flags: string[]) => {
      Object.assign(process.stderr, { isTTY: onTerminal, columns: 80 });
      return /\] \d+%/.test((await hydrofront('run', 'job.yaml', '--no-figures', ...flags)).stderr);
    };
    expect([await showsBar(true), await showsBar(false), await showsBar(true, '--quiet')]).toEqual([
      true,
      false,
      false,
    ]);
  });
});

describe('bad input', () => {
  it('gets exit 2 and every fault with its line, key and fix', async () => {
    writeFileSync(
      'job.yaml',
      SI_CASE.replace('0.25', '0.7')
        .replace('viscosity', 'viscocity')
        .replace('end: 120 s', 'end: 120 m'),
    );
    const { code, stdout, stderr } = await hydrofront('run', 'job.yaml');

    expect([code, stdout, existsSync('out')]).toEqual([2, '', false]);
    expect(stderr).toMatch(/job\.yaml:4: rock\.poissonRatio: .*\n {2}Fix: /);
    expect(stderr).toMatch(/job\.yaml:8: fluid\.viscocity: .*\n {2}Fix: .*viscosity/);
    expect(stderr).toMatch(/job\.yaml:12: time\.end: .*\n {2}Fix: /);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  it("leaves a folder of someone's other files alone", async () => {
    mkdirSync('mine');
    writeFileSync('mine/history.csv', 'mine');
    const { code, stderr } = await hydrofront('run', 'job.yaml', '--out', 'mine');
    expect([code, readFileSync('mine/history.csv', 'utf8')]).toEqual([2, 'mine']);
    expect(stderr).toContain('Choose a new or empty folder');
  });

  it('cannot send control characters to the terminal', async () => {
    writeFileSync('title.yaml', `title: "a\\e[2Jb\\x9bc"\n${SI_CASE}`);
    writeFileSync('key.yaml', `"a\\e[2Jb\\x9bc": 1\n${SI_CASE}`);
    for (const file of ['title.yaml', 'key.yaml']) {
      const { stdout, stderr } = await hydrofront('run', file, '--no-figures');
      expect(stdout + stderr).toContain('[2Jb');
      expect(stdout + stderr).not.toMatch(/(?!\n)\p{Cc}/u);
    }
  });
});

it('a minifrac ends as closed, with its events and efficiency', async () => {
  writeFileSync(
    'job.yaml',
    `geometry: radial
rock:
  planeStrainModulus: 32 GPa
  toughness: 1 MPa*m^0.5
  confiningStress: 30 MPa
  leakOffCoefficient: 1e-4 m/s^0.5
fluid: { viscosity: 0.1 Pa*s }
injection:
  schedule: [{ from: 0 s, rate: 0.01 m^3/s }, { from: 50 s, rate: 0 m^3/s }]
time: { end: 1 h }
`,
  );
  const { code, stdout } = await hydrofront('run', 'job.yaml', '--no-figures');
  const { outcome, events, efficiency, history } = (await readResultFolder('out/job')).result;
  const shutIn = history.find(({ time }) => time === 50);

  expect([code, outcome]).toEqual([0, 'closed']);
  const afterShutIn = events
    .filter(({ type, time }) => time >= 50 && type !== 'lag-filled')
    .map(({ type }) => type);
  expect(afterShutIn).toEqual(['arrest', 'recession', 'closure']);
  expect(efficiency.endOfPumping).toBeCloseTo(1 - Number(shutIn?.leakedVolume) / 0.5, 7);
  expect(stdout).toMatch(/Closure +at \S+ s\n/);
  expect(stdout).toMatch(/Efficiency +\S+% at the end of pumping, 0% at the end/);
});
