import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseCase } from '@hydrofront/io';
import type { HistoryRow, Problem, SimulationResult } from '@hydrofront/solver';

const FOLDER = join(import.meta.dirname, '../test-fixtures/reference/radial');

/** The columns of a reference table between its time and its uncertainty. */
const COLUMNS = [
  'crackRadius',
  'fluidRadius',
  'inletOpening',
  'midNetPressure',
  'fractureVolume',
] as const satisfies (keyof HistoryRow)[];

export interface ReferenceCase {
  name: string;
  problem: Problem;
  rows: number[][];
}

export interface Deviation {
  column: string;
  time: number;
  /** Relative to the reference value. */
  error: number;
  /** The reference's own relative uncertainty in this row. */
  uncertainty: number;
}

export const referenceNames = (): string[] =>
  readdirSync(FOLDER).flatMap((file) => (file.endsWith('.yaml') ? [file.slice(0, -5)] : []));

export function loadReference(name: string): ReferenceCase {
  const read = (extension: string): string => readFileSync(join(FOLDER, name + extension), 'utf8');
  const lines = read('.csv').trim().split('\n').slice(1);
  return {
    name,
    problem: parseCase(read('.yaml')),
    rows: lines.map((line) => line.split(',').map(Number)),
  };
}

/** Every value of the reference against the result, worst first. A missing row is infinitely off. */
export function deviations({ rows }: ReferenceCase, result: SimulationResult): Deviation[] {
  return rows
    .flatMap(([time, ...values]) => {
      const row = result.history.find((candidate) => Math.abs(candidate.time / time - 1) < 1e-9);
      return COLUMNS.map((column, i) => ({
        column,
        time,
        error: row ? Math.abs(row[column] / values[i] - 1) : Infinity,
        uncertainty: values[COLUMNS.length],
      }));
    })
    .sort((a, b) => b.error - a.error);
}
