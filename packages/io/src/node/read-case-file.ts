import type { Parts, Problem } from '@hydrofront/solver';
import { createReadStream } from 'node:fs';
import { MAX_CASE_BYTES } from '../case/decode-case.js';
import { parseCase } from '../case/parse-case.js';
import { attempt } from './file-error.js';

/** Throws a FileError if the file cannot be read, and a CaseError if it has mistakes. */
export async function readCaseFile(path: string, parts?: Parts): Promise<Problem> {
  // One byte past the limit is enough for parseCase to refuse a huge file.
  const chunks = await attempt<Buffer[]>(`read ${path}`, () =>
    createReadStream(path, { end: MAX_CASE_BYTES }).toArray(),
  );
  return parseCase(Buffer.concat(chunks), parts);
}
