import type { Parts, Problem } from '@hydrofront/solver';
import { decodeCase } from './decode-case.js';
import { openData, parseCase, parseCaseWithFiles } from './parse-case.js';
import { readYaml } from './read-yaml.js';

/** A case as it is written, units and all. Plain data, so that it can be sent to a worker. */
export interface CaseDocument {
  data: Record<string, unknown>;
  /** The bytes of the pump file that the case names. */
  attachment?: Uint8Array;
}

/** Checks a case as `parseCaseWithFiles` does, and returns it as it is written. */
export async function parseCaseDocument(
  source: string | Uint8Array,
  parts?: Parts,
  readFile?: (path: string) => Promise<Uint8Array>,
): Promise<CaseDocument> {
  let attachment: Uint8Array | undefined;
  if (!readFile) parseCase(source, parts);
  else await parseCaseWithFiles(source, async (path) => (attachment = await readFile(path)), parts);
  // A YAML alias makes two keys share a section; the copy lets each be changed alone.
  const data = JSON.parse(JSON.stringify(readYaml(decodeCase(source)).data));
  return { data, ...(attachment && { attachment }) };
}

/** The problem in SI. Throws a CaseError, whose issues have keys but no true lines. */
export function documentToProblem({ data, attachment }: CaseDocument, parts?: Parts): Problem {
  const opened = openData({ data: structuredClone(data), lines: new Map(), duplicates: [] });
  return opened.finish(parts, attachment);
}
