import { readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { snapshotRepository, tool } from '../scripts/testing/release.js';
import { run, scratchFolder } from '../scripts/testing/scratch.js';
import { listPackages, withDependencies } from '../scripts/workspace/packages.js';
import { root } from '../scripts/workspace/pnpm.js';

const CHANGED = '@hydrofront/elasticity';

for (const bump of ['patch', 'minor']) {
  const copy = scratchFolder();

  it(`gives a ${bump} release to a package, and bumps its dependants only`, async () => {
    await snapshotRepository(copy);
    symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'));
    const changesets = join(copy, '.changeset');
    const pending = readdirSync(changesets).filter((name) => name.endsWith('.md'));
    for (const name of pending) rmSync(join(changesets, name));
    writeFileSync(join(changesets, 'trial.md'), `---\n'${CHANGED}': ${bump}\n---\n\nA trial.\n`);

    await run(copy, tool('changeset'), 'version');

    const [before, after] = [listPackages(), listPackages(copy)];
    const bumped = after.filter((now, i) => now.manifest.version !== before[i].manifest.version);
    const dependants = before.filter(({ name }) => withDependencies(name).includes(CHANGED));
    expect(bumped.map(({ name }) => name)).toEqual(dependants.map(({ name }) => name));
    expect(readFileSync(join(copy, 'packages/elasticity/CHANGELOG.md'), 'utf8')).toMatch('A trial');
  });
}
