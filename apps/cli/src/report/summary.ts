import {
  describeRegime,
  type HistoryRow,
  type Problem,
  type SimulationResult,
} from '@hydrofront/solver';
import { formatNumber, formatRows, type Row } from './format.js';

/** How the run ended, and the fracture at its last step. */
export function describeRun(problem: Problem, result: SimulationResult): string {
  const { outcome, counts, solveSeconds, history, warnings } = result;
  const last = history.at(-1);
  const effort = `${counts.steps} steps in ${formatNumber(solveSeconds, 2)} s`;
  const rows: Row[] = [
    ['Outcome', `${outcome}, ${effort}`],
    ...(last ? describeFracture(problem, last) : []),
    ['Warnings', warnings.map((warning) => warning.code).join(', ') || 'none'],
  ];
  return `${problem.title ?? 'Summary'}\n${formatRows(rows)}`;
}

function describeFracture(problem: Problem, row: HistoryRow): Row[] {
  return [
    ['Time', `${formatNumber(row.time)} s`],
    ['Crack radius', `${formatNumber(row.crackRadius)} m`],
    ['Fluid radius', `${formatNumber(row.fluidRadius)} m`],
    ['Lag', `${formatNumber(row.crackRadius - row.fluidRadius)} m`],
    ['Inlet opening', `${formatNumber(row.inletOpening * 1e3)} mm`],
    ['Well pressure', `${formatNumber(row.wellPressure / 1e6)} MPa`],
    ['Regime', describeRegime(problem, row.time).description],
  ];
}
