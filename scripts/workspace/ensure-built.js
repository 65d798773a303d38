import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, relative, sep } from 'node:path';
import { fingerprint, listFiles } from './fingerprint.js';
import { BUILD, INSTALL, pnpm, root } from './pnpm.js';

// Inside node_modules, so that deleting that folder also forgets what was done.
const STAMPS = join(root, 'node_modules', '.cache', 'hydrofront');

const MANIFESTS = ['package.json', 'pnpm-lock.yaml', 'pnpm-workspace.yaml'];
const WORKSPACE = [...MANIFESTS, 'tsconfig.base.json', 'turbo.json', 'packages', 'apps'];

const isManifest = (file) => MANIFESTS.includes(basename(file));
const isBuilt = (file) => relative(root, file).split(sep).includes('dist');

const STEPS = [
  { name: 'install', doing: 'Installing', args: INSTALL, reads: isManifest, writes: () => false },
  { name: 'build', doing: 'Building', args: BUILD, reads: (f) => !isBuilt(f), writes: isBuilt },
];

/**
 * Installs and builds, skipping each step whose files have not changed since it last succeeded.
 * Even with nothing to do, starting npx, pnpm and turbo would take longer than a solve.
 *
 * @returns {boolean} Whether the build is ready.
 */
export function ensureBuilt() {
  return STEPS.every(runIfStale);
}

function runIfStale({ name, doing, args, reads, writes }) {
  const stampFile = join(STAMPS, name);
  const inputs = fingerprintOf(reads);
  const stamp = () => `${inputs} ${fingerprintOf(writes)}`;
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp()) return true;

  console.error(`${doing} Hydrofront...`);
  if (!pnpm(args, { quiet: true })) {
    console.error(`The ${name} failed; the cause is above.`);
    return false;
  }
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(stampFile, stamp());
  return true;
}

function fingerprintOf(isChosen) {
  return fingerprint(WORKSPACE.flatMap((path) => listFiles(join(root, path))).filter(isChosen));
}
