import * as fs from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { sampleProblem, sampleResult } from '../testing/samples.js';
import { FileError, readResultFolder, ResultFolder } from './index.js';

vi.mock('node:fs/promises', { spy: true });

const RESULT_FILES = ['.hydrofront-files', 'history.csv', 'profiles.csv', 'summary.json'];
const laterResult = { ...sampleResult, history: [], message: 'A later run.' };
let root: string;

beforeEach(async () => {
  root = await fs.mkdtemp(join(tmpdir(), 'hydrofront-'));
});

afterEach(async () => {
  vi.resetAllMocks();
  await fs.rm(root, { recursive: true });
});

const list = async () => (await fs.readdir(root)).sort();

async function run(result = sampleResult, path = root) {
  const folder = await ResultFolder.open(path);
  await folder.write(sampleProblem, result);
  return folder;
}

test('makes the folder and its parents, and reads back what it wrote', async () => {
  const { path } = await run(sampleResult, join(root, 'a', 'b'));
  const { problem, result } = await readResultFolder(path);
  expect(result).toEqual(sampleResult);
  expect(problem).toMatchObject(sampleProblem);
});

test("a second run removes the first one's figures, and keeps the user's notes", async () => {
  await (await run()).writeExtra({ 'fronts.png': new Uint8Array([1, 2]) });
  await fs.writeFile(join(root, 'notes.txt'), 'mine');
  const folder = await ResultFolder.open(root);
  expect([...(await fs.readFile(join(root, 'fronts.png')))]).toEqual([1, 2]);

  await folder.write(sampleProblem, laterResult);
  expect(await list()).toEqual([...RESULT_FILES, 'notes.txt'].sort());
  expect((await readResultFolder(root)).result).toEqual(laterResult);
});

test.each(['thesis.tex', 'history.csv'])("refuses a folder with someone's %s", async (name) => {
  await fs.writeFile(join(root, name), 'mine');
  await expect(ResultFolder.open(root)).rejects.toThrow(`did not write (${name})`);
  expect(await list()).toEqual([name]);
});

test('does not replace a file that the user added among the results', async () => {
  const folder = await run();
  await fs.writeFile(join(root, 'fronts.svg'), 'mine');
  await expect(folder.writeExtra({ 'fronts.svg': 'ours' })).rejects.toThrow(FileError);
  expect(await fs.readFile(join(root, 'fronts.svg'), 'utf8')).toBe('mine');
});

test('writes and removes nothing outside the folder', async () => {
  const folder = await run(sampleResult, join(root, 'out'));
  await expect(folder.writeExtra({ '../a.svg': '' })).rejects.toThrow('plain file name');
  await fs.writeFile(join(root, 'mine.txt'), '');
  await fs.appendFile(join(folder.path, '.hydrofront-files'), '../mine.txt\n');
  await run(laterResult, folder.path);
  expect(await list()).toEqual(['mine.txt', 'out']);
});

test('clears what a killed run left half written', async () => {
  await fs.writeFile(join(root, '.hydrofront-partial-1-history.csv'), 'time');
  await run();
  expect(await list()).toEqual(RESULT_FILES);
});

test.each(['file', 'file/out'])('refuses the path %s through a file', async (path) => {
  await fs.writeFile(join(root, 'file'), '');
  await expect(ResultFolder.open(join(root, path))).rejects.toThrow('a folder is needed');
});

test('a disk that fills on the last file leaves the earlier results whole', async () => {
  await run();
  const { open } = await vi.importActual<typeof fs>('node:fs/promises');
  vi.mocked(fs.open).mockImplementation(async (path, flags) => {
    const file = await open(path, flags);
    if (String(path).endsWith('summary.json')) {
      file.writeFile = () => Promise.reject(Object.assign(new Error(), { code: 'ENOSPC' }));
    }
    return file;
  });
  await expect(run(laterResult)).rejects.toThrow('The disk is full');
  expect(await list()).toEqual(RESULT_FILES);
  expect((await readResultFolder(root)).result).toEqual(sampleResult);
});

test('reading a folder without results names the missing file', async () => {
  await expect(readResultFolder(root)).rejects.toThrow(/summary.json: There is no such file/);
});

test('a long schedule is written once, outside the summary, and reads back', async () => {
  const schedule = Array.from({ length: 5000 }, (_, i) => ({ from: i / 70, rate: 1 + (i % 7) }));
  const problem = { ...sampleProblem, injection: { schedule } };
  const folder = await ResultFolder.open(root);
  await folder.write(problem, sampleResult);
  await folder.write(problem, laterResult);
  const opened = vi.mocked(fs.open).mock.calls.map(([path]) => String(path));
  expect(opened.filter((path) => path.endsWith('case-schedule.csv'))).toHaveLength(1);
  expect((await fs.stat(join(root, 'summary.json'))).size).toBeLessThan(3000);
  expect((await readResultFolder(root)).problem.injection.schedule).toEqual(schedule);
});

test('gives back its checkpoint, and does not resume over results that have none', async () => {
  const read = async () => (await ResultFolder.open(root)).readCheckpoint();
  expect(await read()).toBeUndefined();
  await (await ResultFolder.open(root)).write(sampleProblem, sampleResult, { checkpoint: 'kept' });
  expect(await read()).toBe('kept');
  await run();
  await expect(read()).rejects.toThrow('no checkpoint.json');
});
