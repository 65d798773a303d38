import { parseUnit } from '../units/parse-unit.js';
import { ResultFormatError } from './result-format-error.js';

/** `field` is the oilfield's: min, ft, in, psi and bbl. */
export type UnitSystem = 'si' | 'field';

/** A column's name, and its unit in each system. */
export type Column = Readonly<Record<'name' | UnitSystem, string>>;

/** The column of each field, in the order of the file. */
export type Columns<Field extends string> = Readonly<Record<Field, Column>>;

export function inUnits(column: Column, units: UnitSystem): { header: string; size: number } {
  return { header: `${column.name} [${column[units]}]`, size: parseUnit(column[units]).factor };
}

/** Each number is written in the shortest form that reads back to the same double. */
export function formatTable<Field extends string>(
  columns: Columns<Field>,
  rows: readonly Record<NoInfer<Field>, number>[],
  units: UnitSystem,
): string {
  const fields = Object.keys(columns) as Field[];
  const shown = fields.map((field) => ({ field, ...inUnits(columns[field], units) }));
  const lines = rows.map(
    (row) => `${shown.map(({ field, size }) => row[field] / size).join(',')}\n`,
  );
  return `${shown.map(({ header }) => header).join(',')}\n${lines.join('')}`;
}

/** Finds columns by their headers, so that a file with further columns still opens. Gives SI. */
export function parseTable<Field extends string>(
  columns: Columns<Field>,
  text: string,
  fileName: string,
): Record<Field, number>[] {
  const [headers, ...rows] = text
    .trimEnd()
    .split('\n')
    .map((line) => line.split(',').map((cell) => cell.trim()));

  function refuse(line: number, message: string): never {
    throw new ResultFormatError(`${fileName}, line ${line}: ${message} Run the case again.`);
  }

  const positions = Object.entries<Column>(columns).map(([field, column]) => {
    const inField = inUnits(column, 'field');
    const { header, size } = headers.includes(inField.header) ? inField : inUnits(column, 'si');
    if (!headers.includes(header)) refuse(1, `There is no column "${header}".`);
    return { field, header, size, position: headers.indexOf(header) };
  });

  return rows.map((cells, index) => {
    if (cells.length !== headers.length) {
      refuse(index + 2, `There are ${cells.length} values for ${headers.length} columns.`);
    }
    const entries = positions.map(({ field, header, size, position }) => {
      const cell = cells[position];
      if (cell === '' || Number.isNaN(Number(cell))) {
        refuse(index + 2, `"${cell}" under "${header}" is not a number.`);
      }
      return [field, Number(cell) * size];
    });
    return Object.fromEntries(entries) as Record<Field, number>;
  });
}
