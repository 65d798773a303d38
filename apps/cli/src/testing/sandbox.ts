import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, vi } from 'vitest';
import { runCommandLine } from '../command-line.js';

export const SI_CASE = `geometry: radial
rock:
  youngsModulus: 27.579029172673 GPa
  poissonRatio: 0.25
  toughness: 1.0988434941 MPa*m^0.5
  confiningStress: 6.894757293168 MPa
fluid:
  viscosity: 0.1 Pa*s
injection:
  rate: 0.0264978824880 m^3/s
time:
  end: 120 s
  outputs: [30 s, 120 s]
`;

/** Runs each test of the file in an empty folder that holds `SI_CASE` as job.yaml. */
export function useSandbox(): void {
  const home = process.cwd();
  let folder: string;
  beforeEach(() => {
    folder = realpathSync(mkdtempSync(join(tmpdir(), 'hydrofront-')));
    process.chdir(folder);
    writeFileSync('job.yaml', SI_CASE);
  });
  afterEach(() => {
    process.chdir(home);
    rmSync(folder, { recursive: true });
  });
}

/** Carries out a command in this process, and captures what it prints. */
export async function hydrofront(...args: string[]) {
  const printed = { stdout: '', stderr: '' };
  const spies = (['stdout', 'stderr'] as const).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => {
      printed[name] += String(text);
      return true;
    }),
  );
  try {
    const code = await runCommandLine(args);
    return { code, ...printed };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}
