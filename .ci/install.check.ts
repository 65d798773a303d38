import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { readCodeBlocks } from '../scripts/docs/code-blocks.js';
import { pack, snapshotRepository, tool } from '../scripts/testing/release.js';
import { run, scratchFolder } from '../scripts/testing/scratch.js';
import { withDependencies } from '../scripts/workspace/packages.js';
import { root } from '../scripts/workspace/pnpm.js';

const [tarballs, library, command, repository, fromGit] = Array.from({ length: 5 }, scratchFolder);

async function install(folder: string, sources: string[]): Promise<void> {
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...sources);
}

function packWithDependencies(name: string): Promise<string[]> {
  return Promise.all(withDependencies(name).map((each) => pack(each, tarballs)));
}

async function expectMainJob(folder: string): Promise<void> {
  copyFileSync(join(root, 'examples', 'benchmark.yaml'), join(folder, 'benchmark.yaml'));
  await run(folder, join(folder, 'node_modules', '.bin', 'hydrofront'), 'run', 'benchmark.yaml');

  const read = (name: string): Buffer => readFileSync(join(folder, 'out', 'benchmark', name));
  expect(JSON.parse(read('summary.json').toString()).outcome).toBe('completed');
  for (const figure of ['fronts', 'well-pressure', 'opening', 'pressure']) {
    expect(read(`${figure}.png`).toString('latin1', 1, 4)).toBe('PNG');
    expect(read(`${figure}.svg`).toString()).toContain('Benchmark, medium rock');
  }
}

it("installs elasticity alone, and computes its README's opening from TypeScript", async () => {
  await install(library, await packWithDependencies('@hydrofront/elasticity'));
  const installed = join(library, 'node_modules', '@hydrofront');
  expect(readdirSync(installed)).toEqual(['elasticity', 'numerics']);

  const readme = readFileSync(join(installed, 'elasticity', 'README.md'), 'utf8');
  const [example] = readCodeBlocks(readme).filter(({ language }) => language === 'ts');
  writeFileSync(join(library, 'opening.ts'), example.code);
  await run(library, tool('tsc'), '--strict', '--module', 'nodenext', 'opening.ts');
  const printed = await run(library, process.execPath, 'opening.js');

  // Sneddon's 8pa/(πE′), for the README's crack.
  const exact = (8 * 1e6 * 2) / (Math.PI * 40e9);
  expect(Number(/Opening: (\S+) m/.exec(printed)?.[1]) / exact).toBeCloseTo(1, 8);
});

it('installs the command from tarballs, and runs the benchmark', async () => {
  await install(command, await packWithDependencies('@hydrofront/cli'));
  await expectMainJob(command);
});

it('installs the repository from a git URL, and runs the benchmark', async () => {
  await snapshotRepository(repository);
  await install(fromGit, [`git+${pathToFileURL(repository).href}`]);
  await expectMainJob(fromGit);
});
