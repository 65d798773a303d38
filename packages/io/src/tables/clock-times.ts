import { isMissing } from './numbers.js';
import { cellError, TableError, type Column, type Table } from './table.js';

const DAY = 86_400;
const CLOCK =
  /(?:^|[ T_])(\d{1,4}):([0-5]\d)(?::([0-5]\d))?([.,]\d+)?\s?([ap]\.?m\.?)?\s?(?:Z|UTC|GMT)?(?:([+-]\d\d):?(\d\d)?)?$/i;
const DATE =
  /^(\d{1,4}|[a-z]{3,9})[-/. ]+(\d{1,2}|[a-z]{3,9})[-/., ]+(\d{1,4})(?:T00:00:00.000Z|,)?$/i;
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

export function holdsClockTimes({ cells }: Column): boolean {
  return cells.slice(0, 10).some((cell) => CLOCK.test(cell));
}

export function holdsDates({ cells }: Column): boolean {
  return cells.slice(0, 10).every((cell) => DATE.test(cell));
}

/** Seconds since the first row, with NaN for a missing time. `dates` may hold the days. */
export function readClockTimes(table: Table, column: Column, dates?: Column): Float64Array {
  const days: string[] = [];
  const times = Float64Array.from(column.cells, (cell, row) => {
    if (isMissing(cell)) return NaN;
    // A spreadsheet leaves out the time of midnight.
    const match = CLOCK.exec(DATE.test(cell) && !cell.includes(':') ? `${cell} 0:00:00` : cell);
    if (!match)
      throw cellError(
        table,
        column,
        row,
        'is not a time',
        'Write it as 14:30:00 or 2024-03-14 14:30:00.',
      );
    const [, first, second, third, fraction = '.0', half, zoneHours = '0', zoneMinutes = '0'] =
      match;
    days[row] = cell.slice(0, match.index).trim() || (dates?.cells[row] ?? '');
    const part = Number(fraction.replace(',', '.'));
    if (!third && !half && !days[row]) {
      if (/^m+:ss/i.test(column.unit ?? '')) return 60 * Number(first) + Number(second) + part;
      if (!/^h+:mm/i.test(column.unit ?? '')) {
        const fix = `Name the column as "${column.name} [hh:mm]" or "${column.name} [mm:ss]".`;
        throw cellError(
          table,
          column,
          row,
          'could be hours and minutes, or minutes and seconds',
          fix,
        );
      }
    }
    const hours = half ? (Number(first) % 12) + (/p/i.test(half) ? 12 : 0) : Number(first);
    const zone =
      60 * Number(zoneHours) + (zoneHours.startsWith('-') ? -1 : 1) * Number(zoneMinutes);
    return 60 * (60 * hours + Number(second) - zone) + Number(third || 0) + part;
  });

  // Of day first and month first, a wrong reading has no such date or leaps by a month at midnight.
  const readings = [true, false]
    .map((dayFirst) => elapsed(times, days, dayFirst))
    .filter((reading) => reading !== undefined);
  const span = (reading: Float64Array): number => Math.abs(reading.findLast(Number.isFinite) ?? 0);
  const best = readings.toSorted((a, b) => span(a) - span(b)).at(0);
  if (best) return best;
  throw new TableError(
    `The dates of "${column.name}" cannot all be read in one way.`,
    'Write them as 2024-03-14.',
  );
}

function elapsed(times: Float64Array, days: string[], dayFirst: boolean): Float64Array | undefined {
  const result = new Float64Array(times.length).fill(NaN);
  let origin: [day: number, time: number] | undefined;
  let [day, dayText, previous] = [0, '', 0];
  for (let row = 0; row < times.length; row++) {
    if (Number.isNaN(times[row])) continue;
    if (!days[row] && previous - times[row] > DAY / 2 && previous < DAY) day += DAY;
    if (days[row] && days[row] !== dayText)
      [day, dayText] = [readDate(days[row], dayFirst), days[row]];
    if (Number.isNaN(day)) return undefined;
    origin ??= [day, times[row]];
    previous = times[row];
    result[row] = Math.round(1e6 * (day - origin[0] + previous - origin[1])) / 1e6;
  }
  return result;
}

function readDate(text: string, dayFirst: boolean): number {
  const [, a = '', b = '', c = ''] = DATE.exec(text) ?? [];
  const isName = (part: string): boolean => /^[a-z]/i.test(part);
  const isDayFirst = isName(b) || (dayFirst && !isName(a));
  const [year, monthText, day] = /^\d{4}$/.test(a) ? [a, b, c] : isDayFirst ? [c, b, a] : [c, a, b];
  const month = isName(monthText)
    ? MONTHS.indexOf(monthText.slice(0, 3).toLowerCase())
    : Number(monthText) - 1;
  const date = new Date(Date.UTC(Number(year) + (year.length <= 2 ? 2000 : 0), month, Number(day)));
  return date.getUTCMonth() === month ? date.getTime() / 1000 : NaN;
}
