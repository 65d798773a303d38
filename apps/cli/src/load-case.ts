import { CaseError } from '@hydrofront/io';
import { readCaseFile } from '@hydrofront/io/node';
import type { Problem } from '@hydrofront/solver';
import { CommandFailure } from './exit-codes.js';

/** Reads a case file. Its faults are listed as `file:line`, which editors and terminals follow. */
export async function loadCase(path: string): Promise<Problem> {
  try {
    return await readCaseFile(path);
  } catch (error) {
    if (!(error instanceof CaseError)) throw error;
    const { issues } = error;
    const list = issues.map(
      ({ line, key, message, fix }) =>
        `${path}:${line}: ${key && `${key}: `}${message}\n  Fix: ${fix}`,
    );
    const count = issues.length === 1 ? 'a problem' : `${issues.length} problems`;
    throw new CommandFailure('badInput', [`The case file has ${count}.`, ...list].join('\n'));
  }
}
