// `npm start` solves the benchmark; `npm start -- ARGS` is the hydrofront command.
import { join } from 'node:path';
import { ensureBuilt } from './workspace/ensure-built.js';
import { root } from './workspace/pnpm.js';

if (!ensureBuilt()) process.exit(1);

// npm runs a script in the repository's root, but the user's paths start where they typed it.
if (process.env.npm_lifecycle_event === 'start') process.chdir(process.env.INIT_CWD ?? '.');

if (process.argv.length === 2) process.argv.push('run', join(root, 'examples', 'benchmark.yaml'));

// In this process, so that Ctrl-C and the exit code need no forwarding.
await import('../apps/cli/bin/hydrofront.js');
