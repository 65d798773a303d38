import { checkProblem, type Parts, type Problem } from '@hydrofront/solver';
import { CaseError } from './case-error.js';
import { CASE_FORMAT_VERSION } from './case-schema.js';
import { checkStructure } from './check-structure.js';
import { decodeCase } from './decode-case.js';
import { IssueList } from './issue-list.js';
import { valueAt } from './key-path.js';
import { takeOutsideLaw } from './outside-law.js';
import { expandFileKey, namedFile, type Attachment } from './pump-file.js';
import { readYaml } from './read-yaml.js';
import { toCasePath, toProblem } from './to-problem.js';

/**
 * Reads a YAML or JSON case file, as text or as UTF-8 or UTF-16 bytes, into a problem in SI.
 * Throws a CaseError that lists every mistake. `parts` are those that `simulate` will be given.
 */
export function parseCase(source: string | Uint8Array, parts?: Parts): Problem {
  return openCase(source).finish(parts);
}

/**
 * As `parseCase`, for a case that may name a pump file. `readFile` is given the path as the case
 * has it; if it fails, its message is listed with the other mistakes.
 */
export async function parseCaseWithFiles(
  source: string | Uint8Array,
  readFile: (path: string) => Promise<Uint8Array>,
  parts?: Parts,
): Promise<Problem> {
  const { path, finish } = openCase(source);
  let attachment: Attachment | undefined;
  try {
    if (path !== undefined) attachment = await readFile(path);
  } catch (error) {
    attachment = new Error(error instanceof Error ? error.message : String(error));
  }
  return finish(parts, attachment);
}

interface OpenCase {
  /** The file that the case names. */
  path?: string;
  finish: (parts?: Parts, attachment?: Attachment) => Problem;
}

function openCase(source: string | Uint8Array): OpenCase {
  return openData(readYaml(decodeCase(source)));
}

/** Changes `data` as it checks it. */
export function openData({ data, lines, duplicates }: ReturnType<typeof readYaml>): OpenCase {
  const issues = new IssueList(lines);
  if (!isReadableCase(data, issues)) throw new CaseError([...duplicates, ...issues.issues]);
  expandFileKey(data);
  const outsideLaw = takeOutsideLaw(data, issues);
  const draft = checkStructure(data, issues);
  return {
    path: namedFile(draft)?.path,
    finish: (parts, attachment) => {
      const problem = toProblem(draft, issues, outsideLaw, attachment);
      for (const { path, message, fix } of checkProblem(problem, parts)) {
        issues.add(toCasePath(path, draft), message, fix);
      }
      const found = [...duplicates, ...issues.issues];
      if (found.length > 0) throw new CaseError(found);
      return problem as Problem;
    },
  };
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
