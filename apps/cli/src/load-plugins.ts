import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkProblem, type CrackFrontLaw } from '@hydrofront/solver';
import { Option } from 'commander';
import { CommandFailure } from './exit-codes.js';

const WANTED = 'export default { name, resistance: (conditions, options) => K_I }';

export function pluginOption(): Option {
  return new Option(
    '--plugin <file>',
    'a JavaScript module whose default export is a crack-front law (repeatable)',
  ).argParser((file, files: string[] = []) => [...files, file]);
}

/** The law of each file, in order. Runs the files, and refuses any that holds no usable law. */
export async function loadPlugins(files: readonly string[]): Promise<CrackFrontLaw[]> {
  const laws: CrackFrontLaw[] = [];
  for (const file of files) {
    laws.push(await importDefault(file));
    // The case is read later; only the laws' own faults count here.
    const fault = checkProblem({}, { laws }).find(({ path }) => path[0] === 'options');
    if (fault) refuse(file, fault.message, fault.fix);
  }
  return laws;
}

async function importDefault(file: string): Promise<CrackFrontLaw> {
  const found = await stat(file).catch(() => undefined);
  if (!found?.isFile()) refuse(file, 'There is no such file.', 'Give the path of a .mjs file.');
  let exported: { default?: CrackFrontLaw };
  try {
    exported = (await import(pathToFileURL(resolve(file)).href)) as typeof exported;
  } catch (error) {
    const fix = `Make it a JavaScript module, named .mjs, that runs alone: node ${file}`;
    refuse(file, `It failed to load: ${String(error)}`, fix);
  }
  return exported.default ?? refuse(file, 'It has no default export.', `Write ${WANTED}.`);
}

function refuse(file: string, message: string, fix: string): never {
  throw new CommandFailure('badInput', `Cannot use the plugin ${file}. ${message}\n  Fix: ${fix}`);
}
