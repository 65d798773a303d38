import type { HistoryRow, Problem } from '@hydrofront/solver';
import { parseUnit } from '../units/parse-unit.js';
import { HISTORY_COLUMNS } from './columns.js';
import type { Columns, UnitSystem } from './number-table.js';

export interface HistoryColumn {
  field: keyof HistoryRow;
  name: string;
  unit: string;
  /** The unit's size in SI. */
  size: number;
}

const BY_GEOMETRY: Record<Problem['geometry'], Columns<keyof HistoryRow>> = {
  radial: HISTORY_COLUMNS,
};

/** The columns of `history.csv`, in its order. */
export function historyColumns(geometry: Problem['geometry'], units: UnitSystem): HistoryColumn[] {
  return Object.entries(BY_GEOMETRY[geometry]).map(([field, column]) => ({
    field: field as keyof HistoryRow,
    name: column.name,
    unit: column[units],
    size: parseUnit(column[units]).factor,
  }));
}
