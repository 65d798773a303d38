export { checkProblem } from './problem/check.js';
export { ProblemError, type ProblemIssue } from './problem/check-issue.js';
export type {
  CrackFrontChoice,
  FluidProperties,
  Injection,
  ModelChoices,
  Notch,
  Numerics,
  Problem,
  Rock,
  SourceChoice,
  Stage,
  TimeSpan,
} from './problem/problem.js';
export { describeRegime, type Regime } from './problem/regime.js';
export type {
  Counts,
  HistoryRow,
  Outcome,
  Profile,
  Progress,
  SimulationResult,
  Warning,
} from './result.js';
export { simulate, type SimulateOptions } from './simulate.js';
