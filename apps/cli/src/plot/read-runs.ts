import { realpath } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { ResultFormatError, type Run } from '@hydrofront/io';
import { FileError, readResultFolder } from '@hydrofront/io/node';
import type { LabelledRun } from '../draw-figures.js';
import { CommandFailure } from '../exit-codes.js';

const MOST_RUNS = 50;

/** Reads each folder. A run goes by its folder's name, or by its path if two names are alike. */
export async function readRuns(paths: readonly string[]): Promise<LabelledRun[]> {
  if (paths.length > MOST_RUNS) {
    throw new CommandFailure(
      'badInput',
      `${paths.length} folders are too many for one figure. Name at most ${MOST_RUNS}.`,
    );
  }
  const names = paths.map((path) => basename(resolve(path)));
  const labels = new Set(names).size === names.length ? names : paths;
  const seen = new Map<string, string>();
  const runs: LabelledRun[] = [];
  for (const [index, path] of paths.entries()) {
    runs.push({ ...(await readRun(path)), label: labels[index] });
    const place = await realpath(path);
    if (seen.has(place)) {
      throw new CommandFailure(
        'badInput',
        `${seen.get(place)} and ${path} are the same folder. Name each one once.`,
      );
    }
    seen.set(place, path);
  }
  return runs;
}

/** The title of the runs, if they all have the same one. */
export function sharedTitle(runs: readonly Run[]): string | undefined {
  const { title } = runs[0].problem;
  return runs.every(({ problem }) => problem.title === title) ? title : undefined;
}

async function readRun(path: string): Promise<Run> {
  if (path === '') throw new CommandFailure('badInput', 'The name of a folder is empty.');
  try {
    return await readResultFolder(path);
  } catch (error) {
    if (error instanceof ResultFormatError) {
      throw new CommandFailure('badInput', `Cannot read the results in ${path}: ${error.message}`);
    }
    if (!(error instanceof FileError)) throw error;
    throw new CommandFailure(
      'badInput',
      `${error.message}\n  Fix: Name a folder that hydrofront run has written, such as out/field.`,
    );
  }
}
