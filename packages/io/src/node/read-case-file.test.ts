import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { sampleCase, sampleProblem } from '../testing/samples.js';
import { readCaseFile } from './index.js';

const root = mkdtempSync(join(tmpdir(), 'hydrofront-'));
const path = join(root, 'case.yaml');
afterAll(() => rmSync(root, { recursive: true }));

test('reads a file saved as UTF-16', async () => {
  writeFileSync(path, `\ufeff${sampleCase}`, 'utf16le');
  expect(await readCaseFile(path)).toEqual(sampleProblem);
});

test('refuses a 1 GB file, and states the limit', async () => {
  writeFileSync(path, sampleCase);
  truncateSync(path, 1e9);
  await expect(readCaseFile(path)).rejects.toThrow('limit of 1 MB');
});

test('says why a path cannot be read', async () => {
  await expect(readCaseFile(join(root, 'no.yaml'))).rejects.toThrow('no.yaml: There is no such');
  await expect(readCaseFile(root)).rejects.toThrow('a file is needed');
});
