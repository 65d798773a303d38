import { writeFile } from 'node:fs/promises';
import { exampleCases } from '@hydrofront/io';
import type { Command } from 'commander';
import { CommandFailure } from '../exit-codes.js';
import { print } from '../terminal.js';

const EXAMPLE_NAMES = Object.keys(exampleCases).join(', ');

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description('write a commented case file, EXAMPLE.yaml, in this folder')
    .argument('[example]', `one of: ${EXAMPLE_NAMES}`, 'field')
    .action(init);
}

async function init(example: string): Promise<void> {
  if (!Object.hasOwn(exampleCases, example)) {
    throw new CommandFailure(
      'badInput',
      `There is no example "${example}". Choose one of: ${EXAMPLE_NAMES}.`,
    );
  }
  const path = `${example}.yaml`;
  try {
    await writeFile(path, exampleCases[example], { flag: 'wx' });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new CommandFailure(
      'badInput',
      code === 'EEXIST'
        ? `${path} exists already, and was left as it is. Rename it, or use another folder.`
        : `Cannot write ${path} (${message}). Use a folder that you can write to.`,
    );
  }
  print(`Wrote ${path}. Edit it, then solve it with: hydrofront run ${path}`);
}
