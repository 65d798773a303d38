import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { fingerprint, listFiles } from './fingerprint.js';

it('changes when a source file is added, edited or removed, and not with node_modules', () => {
  const folder = mkdtempSync(join(tmpdir(), 'hydrofront-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const current = () => fingerprint(listFiles(folder));
  const empty = current();

  mkdirSync(join(folder, 'node_modules'));
  writeFileSync(join(folder, 'node_modules', 'other.js'), '');
  expect(current()).toBe(empty);

  writeFileSync(join(folder, 'a.ts'), 'one');
  const added = current();
  writeFileSync(join(folder, 'a.ts'), 'three');
  expect(new Set([empty, added, current()]).size).toBe(3);

  rmSync(join(folder, 'a.ts'));
  expect(current()).toBe(empty);
});
