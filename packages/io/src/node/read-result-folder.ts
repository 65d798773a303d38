import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseResults, type Run } from '../results/result-files.js';
import { attempt } from './file-error.js';

/** Throws a FileError if a file cannot be read, and a ResultFormatError if one is damaged. */
export async function readResultFolder(path: string): Promise<Run> {
  const read = (name: string): Promise<string> =>
    attempt(`read ${join(path, name)}`, () => readFile(join(path, name), 'utf8'));
  return parseResults({
    'summary.json': await read('summary.json'),
    'history.csv': await read('history.csv'),
    'profiles.csv': await read('profiles.csv'),
  });
}
