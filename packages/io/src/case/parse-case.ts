import { checkProblem, type Parts, type Problem } from '@hydrofront/solver';
import { CaseError } from './case-error.js';
import { CASE_FORMAT_VERSION } from './case-schema.js';
import { checkStructure } from './check-structure.js';
import { decodeCase } from './decode-case.js';
import { IssueList } from './issue-list.js';
import { valueAt } from './key-path.js';
import { takeOutsideLaw } from './outside-law.js';
import { readYaml } from './read-yaml.js';
import { toCasePath, toProblem } from './to-problem.js';

/**
 * Reads a YAML or JSON case file, as text or as UTF-8 or UTF-16 bytes, into a problem in SI.
 * Throws a CaseError that lists every mistake. `parts` are those that `simulate` will be given.
 */
export function parseCase(source: string | Uint8Array, parts?: Parts): Problem {
  const { data, lines, duplicates } = readYaml(decodeCase(source));
  const issues = new IssueList(lines);
  const problem = isReadableCase(data, issues) ? readProblem(data, issues, parts) : undefined;
  const found = [...duplicates, ...issues.issues];
  if (found.length > 0) throw new CaseError(found);
  return problem as Problem;
}

function isReadableCase(data: unknown, issues: IssueList): data is object {
  if (typeof data !== 'object' || data === null || Array.isArray(data)) {
    const message = data === null ? 'The file is empty.' : 'The file does not hold a case.';
    issues.add([], message, 'Give the keys geometry, rock, fluid, injection and time.');
    return false;
  }
  // The keys of a newer format would only give a list of misleading errors.
  const version = valueAt(data, ['formatVersion']);
  if (typeof version === 'number' && version > CASE_FORMAT_VERSION) {
    const message = `Format ${version} is newer than format ${CASE_FORMAT_VERSION}, which this version reads.`;
    issues.add(['formatVersion'], message, 'Update Hydrofront.');
    return false;
  }
  return true;
}

function readProblem(data: object, issues: IssueList, parts?: Parts): unknown {
  const outsideLaw = takeOutsideLaw(data, issues);
  const draft = checkStructure(data, issues);
  const problem = toProblem(draft, issues, outsideLaw);
  for (const { path, message, fix } of checkProblem(problem, parts)) {
    issues.add(toCasePath(path, draft), message, fix);
  }
  return problem;
}
