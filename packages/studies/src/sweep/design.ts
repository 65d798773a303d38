import { parseInputTable, type CaseDocument } from '@hydrofront/io';
import { findInput } from '../inputs/find-input.js';
import { StudyError } from '../inputs/study-error.js';
import { randomAt } from './random.js';

const MAX_CASES = 1_000_000;
const MAX_COLUMNS = 50;
const LABEL = /^(?:name|label|case|id|well|title|notes?|comments?)$/i;

/** An input's value in each case, in `unit`; or text that is carried through to the results. */
export type DesignColumn =
  { key: string; unit: string; values: Float64Array } | { label: string; cells: readonly string[] };

/** The cases of a sweep, in order. */
export interface Design {
  count: number;
  columns: DesignColumn[];
}

/** The values that one input takes, in `unit`: a list, or a range. */
export type Variation = { key: string; unit: string } & (
  { values: readonly number[] } | { from: number; to: number; log?: boolean }
);

/**
 * A case for each row of a CSV, TSV or XLSX file, whose headers are like `rock.toughness
 * [MPa*m^0.5]`. `form` says how the file was read. Throws a TableError or a StudyError.
 */
export function tableDesign(
  document: CaseDocument,
  bytes: Uint8Array,
  sheet?: string,
): Design & { form: string } {
  const table = parseInputTable(bytes, sheet);
  const count = table.columns[0].cells.length;
  checkSize(count, table.columns.length);
  const columns = table.columns.map(({ name, unit, cells, readNumbers }): DesignColumn => {
    if (LABEL.test(name) && unit === '') return labelColumn(name, cells);
    // A wrong header explains more than the cells below it.
    findInput(document, name, unit);
    return { key: name, unit, values: readNumbers() };
  });
  return { count, columns, form: table.form };
}

/** Every combination, with the last input changing fastest. A range gives `points` values. */
export function gridDesign(variations: readonly Variation[], points: number): Design {
  const sizes = variations.map((each) => ('values' in each ? each.values.length : points));
  const product = (from: number): number => sizes.slice(from).reduce((a, b) => a * b, 1);
  const count = product(0);
  checkSize(count, variations.length);
  if (!Number.isInteger(points) || points < 2) {
    throw new StudyError('A range needs 2 or more points.', 'Give more, or list one value.');
  }
  const columns = variations.map((variation, position) => {
    checkVariation(variation);
    const levels = Array.from({ length: sizes[position] }, (_, level) =>
      'values' in variation ? variation.values[level] : along(variation, level / (points - 1)),
    );
    const stride = product(position + 1);
    return column(variation, count, (index) => levels[Math.floor(index / stride) % levels.length]);
  });
  return { count, columns };
}

/** A Latin hypercube: each input has one case in each of `count` equal slices of its range. */
export function sampleDesign(variations: readonly Variation[], count: number, seed = 1): Design {
  checkSize(count, variations.length);
  const columns = variations.map((variation, position) => {
    checkVariation(variation);
    const slices = Uint32Array.from({ length: count }, (_, index) => index);
    for (let last = count - 1; last > 0; last--) {
      const other = Math.floor(randomAt(seed, 2 * position, last) * (last + 1));
      [slices[last], slices[other]] = [slices[other], slices[last]];
    }
    return column(variation, count, (index) =>
      along(variation, (slices[index] + randomAt(seed, 2 * position + 1, index)) / count),
    );
  });
  return { count, columns };
}

function labelColumn(label: string, cells: readonly string[]): DesignColumn {
  if (/^(?:totals?|sum):?$/i.test(cells[cells.length - 1])) {
    throw new StudyError(
      'The last row looks like a total, not a case.',
      'Remove it, or rename it.',
    );
  }
  return { label, cells };
}

function column(
  { key, unit }: Variation,
  count: number,
  valueAt: (index: number) => number,
): DesignColumn {
  return { key, unit, values: new Float64Array(count).map((_, index) => valueAt(index)) };
}

function along(variation: Variation, share: number): number {
  if ('values' in variation) return variation.values[Math.floor(share * variation.values.length)];
  const { from, to, log } = variation;
  // Rounded, so that a grid reads 0.3 and not 0.30000000000000004.
  return Number((log ? from * (to / from) ** share : from + share * (to - from)).toPrecision(14));
}

function checkVariation(variation: Variation): void {
  const { key } = variation;
  const numbers = 'values' in variation ? variation.values : [variation.from, variation.to];
  if (numbers.length === 0 || !numbers.every(Number.isFinite)) {
    throw new StudyError(`The values of ${key} are not all finite numbers.`, 'Correct them.');
  }
  if ('values' in variation) return;
  if (variation.from >= variation.to) {
    throw new StudyError(`The range of ${key} does not rise.`, 'Put the lower end first.');
  }
  if (variation.log && variation.from <= 0) {
    throw new StudyError(`The log range of ${key} reaches 0.`, 'Start it above 0.');
  }
}

function checkSize(count: number, columns: number): void {
  if (!Number.isInteger(count) || count < 1 || count > MAX_CASES) {
    const message = `The sweep has ${count} cases, and may have from 1 to ${MAX_CASES}.`;
    throw new StudyError(message, 'Change the number of rows, points or samples.');
  }
  if (columns > MAX_COLUMNS) {
    throw new StudyError(`The sweep has more than ${MAX_COLUMNS} columns.`, 'Keep fewer.');
  }
}
