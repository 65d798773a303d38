import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { ResultFiles } from '@hydrofront/io';

/** What `hydrofront run` writes for a case. */
export async function runCli(text: string): Promise<ResultFiles> {
  const cwd = fileURLToPath(new URL('../../../..', import.meta.url));
  const folder = mkdtempSync(join(tmpdir(), 'hydrofront-'));
  const [file, out] = [join(folder, 'case.yaml'), join(folder, 'out')];
  const read = (name: string) => readFileSync(join(out, name), 'utf8');
  try {
    writeFileSync(file, text);
    const command = ['apps/cli/src/main.ts', 'run', file, '--out', out, '--no-figures'];
    await promisify(execFile)(process.execPath, ['--import', 'tsx', ...command], { cwd });
    return {
      'history.csv': read('history.csv'),
      'profiles.csv': read('profiles.csv'),
      'summary.json': read('summary.json'),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
