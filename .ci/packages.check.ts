import { beforeAll, describe, expect, it } from 'vitest';
import { pack, tool } from '../scripts/testing/release.js';
import { run, scratchFolder } from '../scripts/testing/scratch.js';
import { publishedPackages } from '../scripts/workspace/packages.js';
import { root } from '../scripts/workspace/pnpm.js';

const folder = scratchFolder();

describe.each(publishedPackages())('the tarball of $name', ({ name, manifest }) => {
  let tarball: string;
  beforeAll(async () => {
    tarball = await pack(name, folder);
  });

  it('has a README and the licence, and no test code', async () => {
    const files = (await run(folder, 'tar', '-tzf', tarball)).split('\n');
    expect(files).toEqual(expect.arrayContaining(['package/README.md', 'package/LICENSE']));
    expect(files.filter((file) => /\.test\.|\/testing\//.test(file))).toEqual([]);
  });

  it('passes publint', () => run(folder, tool('publint'), 'run', tarball, '--strict'));

  if (manifest.exports) {
    it('passes attw', () => run(folder, tool('attw'), tarball, '--profile', 'esm-only'));
  }
});

it("runs one package's tests alone through turbo", async () => {
  const log = await run(root, tool('turbo'), 'run', 'test', '--filter=@hydrofront/elasticity');
  const tested = new Set(log.match(/@hydrofront\/[\w-]+(?=:test)/g));
  expect([...tested]).toEqual(['@hydrofront/elasticity']);
  expect(log).toMatch(/\d+ passed/);
});
