import { exampleCases } from '@hydrofront/io';
import { expect, it } from 'vitest';
import { readDraft } from '../case/draft.js';
import { formatLink, parseLink } from '../case/link.js';
import { openFiles } from './open-files.js';

const draft = { text: exampleCases.field, files: new Map() };
const open = (files: Record<string, BlobPart>) =>
  openFiles(
    Object.entries(files).map(([name, content]) => new File([content], name)),
    draft,
  );

it('takes a table of rates as the schedule', async () => {
  const opened = await open({ 'a.csv': 'time [min],injection_rate [m^3/s]\n0,0.5\n2,0\n' });
  const { injection } = await readDraft(opened.draft);
  expect(injection.schedule).toEqual([
    { from: 0, rate: 0.5 },
    { from: 120, rate: 0 },
  ]);
  expect(opened.measured).toEqual([]);
});

it('takes the depth log that a case names, and keeps it in a link', async () => {
  const log = 'rock:\n  log: { path: logs/well.csv, injectionDepth: 100 m }\n';
  const opened = await open({
    'a.yaml': exampleCases['three-layers'].replace('rock:\n', log),
    'well.csv': 'depth [m],stress [MPa]\n90,9\n100,1\n110,8\n',
  });
  expect(opened.messages).toEqual([]);
  const { rock } = await readDraft(parseLink(formatLink(opened.draft) ?? ''));
  expect(rock.layers).toContainEqual(expect.objectContaining({ above: 5, confiningStress: 9e6 }));
});

it('reads a case in UTF-16', async () => {
  const opened = await open({ 'a.yaml': Buffer.from(`\ufeff${exampleCases.gel}`, 'utf16le') });
  expect(opened.draft.text).toBe(exampleCases.gel);
});

it.each([
  ['a.csv', 'time [s],depth [m]\n0,1\n', /As measured data: .* As a schedule: /],
  ['a.csv', 'time [s],well_pressure\n0,2\n', /no unit that suits/],
  ['summary.json', '{}', /Drop history.csv and profiles.csv/],
  ['a.las', '~V', /Name it under rock.log/],
  ['a.png', '\0\0\0', /a.png was not opened/],
])('leaves the case alone if %s cannot be used', async (name, content, message) => {
  const opened = await open({ [name]: content });
  expect(opened.messages).toEqual([{ level: 'error', text: expect.stringMatching(message) }]);
  expect(opened.draft.text).toBe(draft.text);
});
