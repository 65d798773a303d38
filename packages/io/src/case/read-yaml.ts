import {
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  type Alias,
  type YAMLError,
} from 'yaml';
import { CaseError, type CaseIssue } from './case-error.js';
import { formatKey, type KeyPath } from './key-path.js';

const MAX_DEPTH = 20;

export interface YamlContent {
  data: unknown;
  /** The line of each key, by its formatted path. */
  lines: Map<string, number>;
  /** Keys given twice. They do not stop the rest from being checked. */
  duplicates: CaseIssue[];
}

/** Reads YAML, and so JSON. Throws a CaseError if the text has no clear structure. */
export function readYaml(text: string): YamlContent {
  const lineCounter = new LineCounter();
  // The library's own search for duplicates takes quadratic time, and does not name the key.
  const options = { lineCounter, uniqueKeys: false, stringKeys: true, prettyErrors: false };
  const document = parseDocument(text, options);
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  const lineOf = (node: unknown): number => lineAt((isNode(node) && node.range?.[0]) || 0);

  const faults = [...document.errors, ...document.warnings];
  if (faults.length > 0) {
    // A tab shifts the lines around it, so the other errors would point at sound lines.
    const tabs = faults.filter(({ code }) => code === 'TAB_AS_INDENT');
    const causes = tabs.length > 0 ? tabs : faults;
    // One slip often sets off several errors on its line; the first is the cause.
    const byLine = new Map(causes.toReversed().map((fault) => [lineAt(fault.pos[0]), fault]));
    throw new CaseError([...byLine].map(([line, fault]) => ({ line, key: '', ...explain(fault) })));
  }

  const lines = new Map<string, number>();
  const duplicates: CaseIssue[] = [];
  const anchors = new Map<string, unknown>();

  function refuse(node: unknown, path: KeyPath, message: string, fix: string): never {
    throw new CaseError([{ line: lineOf(node), key: formatKey(path), message, fix }]);
  }

  // No list or section can be used twice in a case, and a bomb needs an alias of one.
  function resolveAlias(alias: Alias, path: KeyPath): unknown {
    const target = anchors.get(alias.source);
    if (isScalar(target)) return target.value;
    const message = target
      ? 'An alias is limited to a single value; it cannot stand for a list or a section.'
      : `There is no anchor &${alias.source} before this alias.`;
    return refuse(alias, path, message, 'Write the value out in full.');
  }

  function toData(node: unknown, path: KeyPath): unknown {
    if (path.length > MAX_DEPTH) {
      const message = `Is nested deeper than the limit of ${MAX_DEPTH} levels.`;
      refuse(node, path.slice(0, 1), message, 'Check the brackets.');
    }
    if (isAlias(node)) return resolveAlias(node, path);
    if (isNode(node) && node.anchor) anchors.set(node.anchor, node);
    if (isSeq(node)) {
      return node.items.map((item, index) => {
        lines.set(formatKey([...path, index]), lineOf(item));
        return toData(item, [...path, index]);
      });
    }
    if (!isMap(node)) return isScalar(node) ? node.value : null;

    const entries = new Map<string, unknown>();
    for (const pair of node.items) {
      const name = String(pair.key);
      const key = formatKey([...path, name]);
      const line = lineOf(pair.key);
      if (entries.has(name)) {
        const message = `Is given twice, first on line ${lines.get(key)}.`;
        duplicates.push({ line, key, message, fix: 'Keep one of the two.' });
        continue;
      }
      lines.set(key, line);
      entries.set(name, toData(pair.value, [...path, name]));
    }
    return Object.fromEntries(entries);
  }

  return { data: toData(document.contents, []), lines, duplicates };
}

function explain({ code, message }: YAMLError): Pick<CaseIssue, 'message' | 'fix'> {
  switch (code) {
    case 'TAB_AS_INDENT':
      return { message: 'YAML does not allow tabs as indentation.', fix: 'Indent with spaces.' };
    case 'MULTIPLE_DOCS':
      return { message: 'A second document starts here.', fix: 'Keep one case in each file.' };
    case 'TAG_RESOLVE_FAILED':
      return { message: `${message}.`, fix: 'Remove the tag: a case file holds plain values.' };
    default:
      return {
        message: `Not valid YAML or JSON: ${message}.`,
        fix: 'Check the indentation, brackets and quotes here. Quote any text that holds ": ".',
      };
  }
}
