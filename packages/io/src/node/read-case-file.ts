import type { Parts, Problem } from '@hydrofront/solver';
import { createReadStream } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { MAX_CASE_BYTES } from '../case/decode-case.js';
import { parseCaseWithFiles } from '../case/parse-case.js';
import { MAX_TABLE_BYTES } from '../tables/table.js';
import { attempt } from './file-error.js';

/** Throws a FileError if the file cannot be read, and a CaseError if it has mistakes. */
export async function readCaseFile(path: string, parts?: Parts): Promise<Problem> {
  const readNamed = (name: string): Promise<Uint8Array> =>
    readUpTo(resolve(dirname(path), name), MAX_TABLE_BYTES);
  return parseCaseWithFiles(await readUpTo(path, MAX_CASE_BYTES), readNamed, parts);
}

/** One byte past the limit is enough for the reader to refuse a huge file. */
async function readUpTo(path: string, limit: number): Promise<Uint8Array> {
  const chunks = await attempt<Buffer[]>(`read ${path}`, () =>
    createReadStream(path, { end: limit }).toArray(),
  );
  return Buffer.concat(chunks);
}
