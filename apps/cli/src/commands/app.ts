import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { findAppFolder, readAppFiles, type AppFiles } from '../app/app-files.js';
import type { AppServer } from '../app/app-server.js';
import { CommandFailure } from '../exit-codes.js';
import { withInterrupt } from '../interrupt.js';
import { print } from '../terminal.js';

const DEFAULT_PORT = 8417;
const HIGHEST_PORT = 65535;

export function addAppCommand(program: Command): void {
  program
    .command('app')
    .description('serve the plotting app to a browser on this computer')
    .option('--port <number>', 'the port; 0 takes any that is free', parsePort, DEFAULT_PORT)
    .action(app);
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 0 to ${HIGHEST_PORT}.`);
}

async function app({ port }: { port: number }): Promise<void> {
  const folder = findAppFolder();
  if (!existsSync(join(folder, 'index.html'))) {
    throw new CommandFailure(
      'notBuilt',
      `The app's files are missing from ${folder}.\n` +
        '  Fix: In a clone, use npm start -- app. Otherwise, install Hydrofront again.',
    );
  }
  const files = await readAppFiles(folder);
  await withInterrupt(async (signal) => {
    const stopped = once(signal, 'abort');
    const server = await listen(files, port);
    print(`Open ${server.url} in your browser. Press Ctrl-C to stop.`);
    await stopped;
    await server.close();
  });
}

async function listen(files: AppFiles, port: number): Promise<AppServer> {
  const { serveApp } = await import('../app/app-server.js');
  try {
    return await serveApp(files, port);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== 'EADDRINUSE' && code !== 'EACCES') throw error;
    const cause =
      code === 'EACCES' ? 'is reserved by the system' : 'is in use, perhaps by this app already';
    throw new CommandFailure(
      'badInput',
      `Port ${port} ${cause}.\n  Fix: Choose another with --port, or any free one with --port 0.`,
    );
  }
}
