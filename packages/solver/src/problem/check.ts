import type { ProblemIssue } from './check-issue.js';
import { RULES, type DraftProblem } from './check-rules.js';
import { checkShape } from './check-shape.js';
import type { Report } from './check-values.js';

/**
 * Everything that is wrong with a problem; empty if it can be solved. It takes any value, so that
 * one missing or malformed part does not hide the mistakes in the rest.
 */
export function checkProblem(problem: unknown): ProblemIssue[] {
  const issues: ProblemIssue[] = [];
  const report: Report = (path, message, fix) => issues.push({ path, message, fix });
  const draft = checkShape(problem, [], report) as DraftProblem;
  for (const rule of RULES) rule(draft, report);
  return issues;
}
