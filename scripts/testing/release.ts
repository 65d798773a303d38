import { join } from 'node:path';
import { root } from '../workspace/pnpm.js';
import { run } from './scratch.js';

/** The path of a development tool. */
export const tool = (name: string): string => join(root, 'node_modules', '.bin', name);

/** Packs a built package as publishing would, and returns the tarball's path. */
export async function pack(name: string, destination: string): Promise<string> {
  const tarball = join(destination, `${name.replace(/\W/g, '')}.tgz`);
  await run(root, 'pnpm', `--filter=${name}`, 'pack', '--out', tarball);
  return tarball;
}

/** Commits the working tree, edits included, to a new repository in an empty folder. */
export async function snapshotRepository(folder: string): Promise<void> {
  const identity = ['-c', 'user.name=ci', '-c', 'user.email=ci@example.invalid'];
  await run(folder, 'git', 'init', '--initial-branch=main');
  await run(root, 'git', `--git-dir=${join(folder, '.git')}`, `--work-tree=${root}`, 'add', '-A');
  await run(folder, 'git', ...identity, 'commit', '--no-gpg-sign', '--message=Snapshot');
  await run(folder, 'git', 'reset', '--hard');
}
