import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { readResultFolder } from '@hydrofront/io/node';
import { beforeEach, describe, expect, it } from 'vitest';
import { hydrofront, SI_CASE, useSandbox } from '../testing/sandbox.js';

useSandbox();
beforeEach(() => hydrofront('run', 'job.yaml', '--out', 'a', '--no-figures'));

const read = (path: string) => readFileSync(path, 'utf8');

const contentsOf = (folder: string) =>
  readdirSync(folder).map((name) => [name, read(`${folder}/${name}`)]);

/** The text of the cells in a report's row. */
function cells(report: string, label: string) {
  const row = report.split(`<th scope="row">${label}</th>`)[1].split('</tr>')[0];
  return [...row.matchAll(/<td>(.*?)<\/td>/g)].map(([, text]) => text);
}

function editSummary(folder: string, changes: object) {
  const path = `${folder}/summary.json`;
  writeFileSync(path, JSON.stringify({ ...(JSON.parse(read(path)) as object), ...changes }));
}

it('writes the figures and a report that holds them, in the units asked for', async () => {
  const { history } = (await readResultFolder('a')).result;
  expect((await hydrofront('plot', 'a', '--units', 'field')).code).toBe(0);
  const report = read('a/report.html');

  expect(readFileSync('a/fronts.png').toString('latin1', 1, 4)).toBe('PNG');
  expect(read('a/fronts.svg')).toMatch(/\bft\b/);
  expect(report).toContain(readFileSync('a/fronts.svg').toString('base64'));
  expect(report).not.toMatch(/(src|href)="(?!data:|#)/);
  const feet = Number(history.at(-1)?.crackRadius) / 0.3048;
  expect(cells(report, 'Crack radius')).toEqual([`${Number(feet.toPrecision(4))} ft`]);
  const inputs = ['rock.toughness', 'fluid.viscosity', 'injection.schedule[0].rate', 'time.end'];
  expect(inputs.flatMap((key) => cells(report, key))).toEqual([
    '1000 psi*in^0.5',
    '100 cP',
    '10 bbl/min',
    '2 min',
  ]);
  expect((await readResultFolder('a')).result.history).toEqual(history);
});

it('compares runs in --out, by path if their names are alike, and leaves them alone', async () => {
  writeFileSync('thin.yaml', SI_CASE.replace('0.1 Pa*s', '0.05 Pa*s'));
  await hydrofront('run', 'thin.yaml', '--out', 'thin/a', '--no-figures');
  mkdirSync('both');
  writeFileSync('both/.hydrofront-files', 'volumes.svg\nvolumes.png\n');
  for (const type of ['svg', 'png']) writeFileSync(`both/volumes.${type}`, '');
  const before = contentsOf('a');
  const { code, stderr } = await hydrofront('plot', 'a', 'thin/a', '--out', 'both');
  const report = read('both/report.html');

  expect([code, contentsOf('a')]).toEqual([0, before]);
  expect(stderr).toContain('left as they were: volumes.png.');
  expect(read('both/fronts.svg')).toContain('thin/a');
  expect(cells(report, 'fluid.viscosity')).toEqual(['0.1 Pa*s', '0.05 Pa*s']);
  expect(report.match(/(?<=class="differs"><th scope="row">)[^<]+/g)).toEqual(['fluid.viscosity']);
});

it('keeps markup in titles, folder names and warnings as text', async () => {
  const title = '</title><script>alert(1)</script>';
  const name = `b & "c" <i>`;
  writeFileSync('odd.yaml', `title: ${title}\n${SI_CASE}`);
  await hydrofront('run', 'odd.yaml', '--out', name, '--no-figures');
  const warnings = [{ code: 'x', message: '<iframe>$&' }];
  editSummary(name, { outcome: 'failed', message: '<u>gave up', warnings });
  cpSync(name, 'twin', { recursive: true });
  const { code, stderr } = await hydrofront('plot', name, 'twin', '--out', 'odd');
  const report = read('odd/report.html');
  const text = report.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(Number(code)));

  expect(code).toBe(0);
  expect(stderr).toContain('warning: twin: Incomplete run. <u>gave up');
  expect(report + read('odd/fronts.svg')).not.toMatch(/<(script|i|u|iframe)>/);
  expect(text).toContain(`<h1>${title}</h1>`);
  expect(text).toContain(`<li>${name}: <iframe>$&</li>`);
});

describe('bad input', () => {
  it("writes nothing if a name is taken by someone's file", async () => {
    writeFileSync('a/report.html', 'mine');
    const before = contentsOf('a');
    const { code, stderr } = await hydrofront('plot', 'a');
    expect([code, contentsOf('a')]).toEqual([2, before]);
    expect(stderr).toMatch(/did not write \(report\.html\)[^]*--out/);
  });

  it('names the cause, and makes no folder', async () => {
    cpSync('a', 'damaged', { recursive: true });
    writeFileSync('damaged/history.csv', 'time [s]\nsoon\n');
    for (const [folders, cause] of [
      [['a', 'absent'], /absent.*no such file/],
      [['job.yaml'], /Name a folder that hydrofront run has written/],
      [['damaged'], /in damaged: history\.csv/],
      [['a', './a/'], /same folder/],
      [[''], /empty/],
      [Array<string>(51).fill('a'), /at most 50/],
    ] as const) {
      const { code, stderr } = await hydrofront('plot', ...folders, '--out', 'new');
      expect([code, existsSync('new')]).toEqual([2, false]);
      expect(stderr).toMatch(cause);
    }
  });
});
