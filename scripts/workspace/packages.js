import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './pnpm.js';

/** Every package of the workspace, with its folder relative to the repository. */
export function listPackages(repository = root) {
  return ['packages', 'apps']
    .flatMap((group) => readdirSync(join(repository, group)).map((name) => `${group}/${name}`))
    .filter((folder) => existsSync(join(repository, folder, 'package.json')))
    .map((folder) => {
      const manifest = JSON.parse(readFileSync(join(repository, folder, 'package.json'), 'utf8'));
      return { name: String(manifest.name), folder, manifest };
    });
}

export function publishedPackages() {
  return listPackages().filter(({ manifest }) => !manifest.private);
}

/**
 * A package's name, and those of all the workspace packages that it needs at run time.
 *
 * @param {string} name
 * @returns {string[]}
 */
export function withDependencies(name) {
  const { manifest } = listPackages().find((other) => other.name === name);
  const siblings = Object.entries(manifest.dependencies ?? {})
    .filter(([, range]) => range.startsWith('workspace:'))
    .flatMap(([sibling]) => withDependencies(sibling));
  return [...new Set([name, ...siblings])];
}
