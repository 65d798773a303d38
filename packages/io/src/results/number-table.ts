import { ResultFormatError } from './result-format-error.js';

/** The header of each field, in the order of the file. */
export type Columns<Field extends string> = Readonly<Record<Field, string>>;

/** Each number is written in the shortest form that reads back to the same double. */
export function formatTable<Field extends string>(
  columns: Columns<Field>,
  rows: readonly Record<NoInfer<Field>, number>[],
): string {
  const fields = Object.keys(columns) as Field[];
  const lines = rows.map((row) => `${fields.map((field) => row[field]).join(',')}\n`);
  return `${Object.values(columns).join(',')}\n${lines.join('')}`;
}

/** Finds columns by their headers, so that a file with further columns still opens. */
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

  const positions = Object.entries<string>(columns).map(([field, header]) => {
    if (!headers.includes(header)) refuse(1, `There is no column "${header}".`);
    return { field, header, position: headers.indexOf(header) };
  });

  return rows.map((cells, index) => {
    if (cells.length !== headers.length) {
      refuse(index + 2, `There are ${cells.length} values for ${headers.length} columns.`);
    }
    const entries = positions.map(({ field, header, position }) => {
      const cell = cells[position];
      if (cell === '' || Number.isNaN(Number(cell))) {
        refuse(index + 2, `"${cell}" under "${header}" is not a number.`);
      }
      return [field, Number(cell)];
    });
    return Object.fromEntries(entries) as Record<Field, number>;
  });
}
