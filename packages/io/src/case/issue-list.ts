import type { CaseIssue } from './case-error.js';
import { enclosingKeys, formatKey, type KeyPath } from './key-path.js';

/** Gathers the issues of every stage of reading, so that each mistake is reported once. */
export class IssueList {
  readonly issues: CaseIssue[] = [];
  readonly #lines: ReadonlyMap<string, number>;
  readonly #settled = new Set<string>();

  constructor(lines: ReadonlyMap<string, number>) {
    this.#lines = lines;
  }

  /** Does nothing if the key, or a section around it, is already accounted for. */
  add(path: KeyPath, message: string, fix: string): void {
    const keys = enclosingKeys(path);
    if (keys.some((key) => this.#settled.has(key))) return;
    const line = keys.map((key) => this.#lines.get(key)).find(Boolean) ?? 1;
    this.issues.push({ line, key: keys[0], message, fix });
    this.settle(path);
  }

  /** Marks a key whose absence another issue explains. */
  settle(path: KeyPath): void {
    this.#settled.add(formatKey(path));
  }
}
