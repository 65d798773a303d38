import type { Problem, SimulationResult } from '@hydrofront/solver';
import { HISTORY_COLUMNS, PROFILE_COLUMNS } from './columns.js';
import { formatTable, parseTable } from './number-table.js';
import { fromProfileRows, toProfileRows } from './profile-rows.js';
import { formatSummary, parseSummary } from './summary.js';

/** The text of each result file, by its name. */
export type ResultFiles = Record<'history.csv' | 'profiles.csv' | 'summary.json', string>;

/** A problem, with its defaults written out, and what solving it gave. */
export interface Run {
  problem: Problem;
  result: SimulationResult;
}

export function formatResults(problem: Problem, result: SimulationResult): ResultFiles {
  return {
    'history.csv': formatTable(HISTORY_COLUMNS, result.history),
    'profiles.csv': formatTable(PROFILE_COLUMNS, result.profiles.flatMap(toProfileRows)),
    'summary.json': formatSummary(problem, result),
  };
}

/** Reads back what `formatResults` wrote, to the last digit. Throws a ResultFormatError. */
export function parseResults(files: ResultFiles): Run {
  // The summary goes first, since it says whether the tables are in a format that we know.
  const { problem, ...summary } = parseSummary(files['summary.json']);
  const history = parseTable(HISTORY_COLUMNS, files['history.csv'], 'history.csv');
  const points = parseTable(PROFILE_COLUMNS, files['profiles.csv'], 'profiles.csv');
  return { problem, result: { ...summary, history, profiles: fromProfileRows(points) } };
}
