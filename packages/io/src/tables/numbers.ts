import { cellError, type Column, type Table } from './table.js';

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}(?:[ '’\u00a0\u202f\u2009,]\d{3})+(?:\.\d*)?$/;
/** Either a thousand and more, or three decimals. */
const AMBIGUOUS = /^[+\u2212-]?[1-9]\d{0,2}[.,]\d{3}$/;
const MISSING = /^(?:|-+|#?n\/?a|nan|#?null|none)$/i;

export function isMissing(cell: string): boolean {
  return MISSING.test(cell);
}

function toNumber(cell: string, mark: string): number {
  const text = mark === ',' ? cell.replace(/[.,]/g, (found) => (found === ',' ? '.' : ',')) : cell;
  if (PLAIN.test(text)) return Number(text);
  const signed = text.replace('\u2212', '-');
  return PLAIN.test(signed) || GROUPED.test(signed)
    ? Number(signed.replace(/[^\d.e+-]/gi, ''))
    : NaN;
}

/** The decimal mark of the first number that can be read in only one way. */
export function detectDecimalMark(cells: readonly string[]): '.' | ',' | undefined {
  for (const cell of cells) {
    if (!/[.,]/.test(cell) || AMBIGUOUS.test(cell)) continue;
    if (!Number.isNaN(toNumber(cell, '.'))) return '.';
    if (!Number.isNaN(toNumber(cell, ','))) return ',';
  }
  return undefined;
}

/** A column's numbers as written, with NaN for a missing one. Throws a TableError for any other text. */
export function readNumbers(table: Table, column: Column): Float64Array {
  const mark = detectDecimalMark(column.cells) ?? table.decimalMark;
  const values = new Float64Array(column.cells.length);
  column.cells.forEach((cell, row) => {
    if (
      !mark &&
      AMBIGUOUS.test(cell) &&
      (cell.includes(',') || table.form.includes('semicolons'))
    ) {
      const fix =
        'Save the numbers with no thousands separator, and with more or fewer than three decimals.';
      throw cellError(
        table,
        column,
        row,
        'could have a decimal mark or a thousands separator',
        fix,
      );
    }
    values[row] = toNumber(cell, mark ?? '.');
    if (Number.isFinite(values[row]) || isMissing(cell)) return;
    const fix = `Give a plain number with a decimal ${mark === ',' ? 'comma' : 'point'}, or remove the row.`;
    throw cellError(table, column, row, 'is not a number', fix);
  });
  return values;
}
