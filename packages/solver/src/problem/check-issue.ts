/** One thing that is wrong with a problem. */
export interface ProblemIssue {
  /** The keys that lead to the value, such as `['injection', 'schedule', 1, 'rate']`. */
  path: (string | number)[];
  message: string;
  fix: string;
}

/** A problem that cannot be solved as given. It lists every issue, not only the first. */
export class ProblemError extends Error {
  override readonly name = 'ProblemError';
  readonly issues: readonly ProblemIssue[];

  constructor(issues: readonly ProblemIssue[]) {
    super(
      issues
        .map(({ path, message, fix }) => `${path.join('.') || 'problem'}: ${message} ${fix}`)
        .join('\n'),
    );
    this.issues = issues;
  }
}
