import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const INSTALL = [
  'install',
  '--frozen-lockfile',
  // The build needs the development tools, whatever NODE_ENV says.
  '--prod=false',
  // Nobody is there to answer pnpm's question about a node_modules that npm made.
  '--config.confirmModulesPurge=false',
];

export const BUILD = ['run', 'build'];

/**
 * Runs the pinned pnpm in the repository's root. npx fetches it, so only Node and npm are needed.
 * With `quiet`, its output shows only if it fails, and then on standard error.
 *
 * @returns {boolean} Whether it succeeded.
 */
export function pnpm(args, { quiet = false } = {}) {
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const pinned = packageManager.split('+')[0];
  const { status, signal, error, stdout, stderr } = spawnSync('npx', ['-y', pinned, ...args], {
    cwd: root,
    stdio: quiet ? ['ignore', 'pipe', 'pipe'] : ['ignore', 'inherit', 'inherit'],
    encoding: 'utf8',
    maxBuffer: Infinity,
    // On Windows npx is a batch file.
    shell: process.platform === 'win32',
    env: {
      ...process.env,
      TURBO_TELEMETRY_DISABLED: '1',
      TURBO_NO_UPDATE_NOTIFIER: '1',
      npm_config_update_notifier: 'false',
    },
  });
  if (signal === 'SIGINT') process.exit(130);
  if (error) console.error(`Could not run npx: ${error.message}`);
  else if (quiet && status !== 0) process.stderr.write(stdout + stderr);
  return status === 0;
}
