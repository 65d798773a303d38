import { buildModel } from './model.js';
import { NewtonScheme } from './newton/newton-scheme.js';
import { ProblemError } from './problem/check-issue.js';
import { checkProblem } from './problem/check.js';
import type { Problem } from './problem/problem.js';
import type { SimulationResult } from './result.js';
import { Run, type RunOptions } from './stepping/run.js';

export type SimulateOptions = RunOptions;

/**
 * Solves a problem. Bad input rejects with a `ProblemError`; a solve that gives up or is aborted
 * resolves, with its outcome and the steps so far.
 */
export async function simulate(
  problem: Problem,
  options: SimulateOptions = {},
): Promise<SimulationResult> {
  const issues = checkProblem(problem);
  if (issues.length > 0) throw new ProblemError(issues);
  const model = buildModel(problem);
  return new Run(model, new NewtonScheme(model)).finish(options);
}
