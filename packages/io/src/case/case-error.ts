/** One thing that is wrong with a case file. */
export interface CaseIssue {
  /** From 1. For a missing key, the line of the section that lacks it. */
  line: number;
  /** Such as `injection.schedule[1].rate`; empty when the issue is with the whole file. */
  key: string;
  message: string;
  fix: string;
}

/** A case file that cannot be run. Its message has a line for each issue, in the file's order. */
export class CaseError extends Error {
  override readonly name = 'CaseError';
  readonly issues: readonly CaseIssue[];

  constructor(issues: readonly CaseIssue[]) {
    const sorted = issues.toSorted((a, b) => a.line - b.line);
    super(sorted.map(describeIssue).join('\n'));
    this.issues = sorted;
  }
}

function describeIssue({ line, key, message, fix }: CaseIssue): string {
  return `line ${line}${key && `, ${key}`}: ${message} ${fix}`;
}
