// npm runs this when it installs the repository from git, and then keeps only `files`.
// It cannot resolve `workspace:`, so the command is laid out in dist/ with all that it needs.
// Each package keeps its own folder, and so finds its workers and assets.
import { rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { BUILD, INSTALL, pnpm, root } from './workspace/pnpm.js';

const DEPLOY = [
  ...['--filter=@hydrofront/cli', 'deploy', '--prod', 'dist'],
  // Real copies: npm leaves out symbolic links, and dies while packing hard ones.
  '--config.inject-workspace-packages=true',
  '--config.node-linker=hoisted',
  '--config.package-import-method=copy',
];

// pnpm runs it too, after every install, including the one below.
if (!basename(process.env.npm_execpath ?? '').includes('pnpm')) {
  // The options of the npm that is waiting, such as these two, must not reach npx and pnpm.
  delete process.env.npm_config_global;
  delete process.env.npm_config_prefix;
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  if (![INSTALL, BUILD, DEPLOY].every((args) => pnpm(args, { quiet: true }))) process.exit(1);
}
