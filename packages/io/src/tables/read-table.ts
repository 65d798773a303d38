import { readDelimited } from './delimited.js';
import { bareUnit, readColumnUnit, splitHeader } from './headers.js';
import { detectDecimalMark } from './numbers.js';
import {
  MAX_TABLE_BYTES,
  MAX_TABLE_ROWS,
  TableError,
  type Column,
  type Row,
  type Table,
} from './table.js';
import { readWorkbook } from './xlsx.js';

/** The header is looked for among this many rows. */
const HEAD_ROWS = 500;

/** Reads the bytes of a CSV, TSV or XLSX file into named columns. Throws a TableError. */
export function readTable(
  bytes: Uint8Array,
  sheet?: string,
  example = 'time [s],rate [bpm]',
): Table {
  checkTableSize(bytes);
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;
  const table = isZip ? readSheet(bytes, sheet) : readText(bytes, sheet);
  if (table) return table;
  throw new TableError(
    'It has no row of column names with values below it.',
    `Start it with a row such as: ${example}`,
  );
}

export function checkTableSize(bytes: Uint8Array): void {
  if (bytes.length > MAX_TABLE_BYTES) {
    throw new TableError(
      `It is larger than the limit of ${MAX_TABLE_BYTES / 1e6} MB.`,
      'Remove the columns that are not needed.',
    );
  }
}

function readText(bytes: Uint8Array, sheet?: string): Table | undefined {
  if (sheet !== undefined)
    throw new TableError('It is not a workbook, so it has no sheets.', 'Remove sheet.');
  const { rows, form } = readDelimited(bytes);
  const table = toTable(rows, form);
  return (
    table && {
      ...table,
      decimalMark: table.columns
        .map(({ cells }) => detectDecimalMark(cells.slice(0, HEAD_ROWS)))
        .find(Boolean),
    }
  );
}

function readSheet(bytes: Uint8Array, wanted?: string): Table | undefined {
  const all = readWorkbook(bytes);
  const sheets = all.filter(({ name }) => wanted === undefined || name === wanted);
  const tables = sheets.flatMap(({ name, rows }) => toTable(rows, `sheet "${name}"`) ?? []);
  if (sheets.length === 0 || tables.length > 1) {
    const fault =
      tables.length > 1 ? 'Several sheets hold a table.' : `It has no sheet "${wanted}".`;
    throw new TableError(
      fault,
      `Set sheet to one of ${all.map(({ name }) => `"${name}"`).join(', ')}.`,
    );
  }
  return tables.length > 0 ? { ...tables[0], decimalMark: '.' } : undefined;
}

function isData({ cells }: Row): boolean {
  return cells.some((cell) => /^[+\u2212-]?[.,]?\d[\d\s.,:/'’+eTZ-]*(?:[ap]m)?$/i.test(cell));
}

function isUnitRow({ cells }: Row): boolean {
  const isNamed = (cell: string): boolean => /^[\p{L} ]+ ?[([].*[)\]]$/u.test(cell);
  // Dashes stand for no unit, or rule off the header.
  if (cells.every((cell) => /^-+$/.test(cell))) return true;
  return !cells.some(isNamed) && cells.some((cell) => readColumnUnit(bareUnit(cell)));
}

/** The row of text above the longest run of values, which a block of titles does not have. */
function findHeader(head: Row[]): number | undefined {
  const width = (row: Row): number => row.cells.filter(Boolean).length;
  let best: number | undefined;
  let [current, run, longest] = [-1, 0, 0];
  head.forEach((row, index) => {
    if (isData(row)) {
      if (current >= 0 && ++run > longest) [best, longest] = [current, run];
      return;
    }
    // A remark or a repeated header among the values does not start another table.
    const header = current >= 0 ? head[current] : undefined;
    if (header && width(row) < 2 && width(header) >= 2) return;
    if (
      header &&
      run > 0 &&
      (width(row) < width(header) || header.cells.join() === row.cells.join())
    )
      return;
    if (header && run > 2 && width(row) === width(header) && isUnitRow(header)) return;
    [current, run] = [index, 0];
  });
  return best;
}

function toTable(source: Iterable<Row>, form: string): Table | undefined {
  const rows = source[Symbol.iterator]();
  const head: Row[] = [];
  let next = rows.next();
  for (; !next.done && head.length < HEAD_ROWS; next = rows.next()) head.push(next.value);
  const last = findHeader(head);
  if (last === undefined) return undefined;

  const hasUnitRow =
    last > 0 &&
    isUnitRow(head[last]) &&
    !isData(head[last - 1]) &&
    head[last - 1].cells.filter(Boolean).length > 1;
  const headers = head.slice(hasUnitRow ? last - 1 : last, last + 1);
  const columns = headers[0].cells.map((cell, index): Column => {
    const unit = hasUnitRow ? bareUnit(head[last].cells[index] ?? '') : '';
    const split = splitHeader(cell);
    return { ...split, unit: split.unit ?? (unit || undefined), cells: [] };
  });
  const lines: number[] = [];

  function add({ line, cells }: Row): void {
    if (headers.some((header) => header.cells.every((cell, index) => cell === cells[index])))
      return;
    if (cells[0].startsWith('# ')) return;
    if (
      cells.length > columns.length &&
      form.endsWith('commas') &&
      cells.slice(columns.length).some(Boolean)
    ) {
      throw new TableError(
        `Line ${line} has more values than the header has names.`,
        'Name every column, and put quotes around a value that holds a comma.',
      );
    }
    // Among spaces, an empty cell or a name of two words would shift the columns after it.
    if (form.endsWith('spaces') && cells.length !== columns.length && isData({ line, cells })) {
      throw new TableError(
        `Line ${line} has ${cells.length} values for ${columns.length} names.`,
        'Separate the columns with commas or tabs.',
      );
    }
    if (lines.push(line) > MAX_TABLE_ROWS) {
      throw new TableError(
        `It has more than the limit of ${MAX_TABLE_ROWS} rows.`,
        'Keep fewer rows.',
      );
    }
    columns.forEach((column, index) => column.cells.push(cells[index] ?? ''));
  }
  head.slice(last + 1).forEach(add);
  for (; !next.done; next = rows.next()) add(next.value);

  const skipped = head.slice(0, last).filter(isData).length;
  const note = skipped > 0 ? `, rows with numbers left out above it: ${skipped}` : '';
  return { form: `${form}, header on line ${headers[0].line}${note}`, columns, lines };
}
