import type { Problem } from '@hydrofront/solver';
import { formatNumber, type Row } from './format.js';

/** By the end of a key; the first match holds. */
const SI_UNITS: [key: string, unit: string][] = [
  ['planeStrainModulus', 'Pa'],
  ['toughness', 'Pa*m^0.5'],
  ['confiningStress', 'Pa'],
  ['fluid.viscosity', 'Pa*s'],
  ['density', 'kg/m^3'],
  ['.from', 's'],
  ['.rate', 'm^3/s'],
  ['rampTime', 's'],
  ['width', 'm'],
  ['Radius', 'm'],
  ['netPressure', 'Pa'],
  ['crackFront.viscosity', 'N*s/m^3'],
  ['time.end', 's'],
  ['time.outputs', 's'],
];

const MOST_ITEMS = 8;

/** Every value of the problem, under its key in the case file. A long list is cut short. */
export function describeInputs(problem: Problem): Row[] {
  return Object.entries(problem).flatMap(([key, value]) => rowsOf(key, value));
}

function rowsOf(key: string, value: unknown): Row[] {
  if (Array.isArray(value)) return listRows(key, value);
  if (typeof value === 'object' && value !== null) {
    return Object.entries(value).flatMap(([name, inner]) => rowsOf(`${key}.${name}`, inner));
  }
  return value === undefined ? [] : [[key, formatValue(key, value)]];
}

function listRows(key: string, items: unknown[]): Row[] {
  const shown = items.slice(0, MOST_ITEMS);
  const rows: Row[] = shown.every((item) => typeof item === 'number')
    ? [[key, shown.map((item) => formatValue(key, item)).join(', ')]]
    : shown.flatMap((item, index) => rowsOf(`${key}[${index}]`, item));
  const hidden = items.length - shown.length;
  return hidden > 0 ? [...rows, ['', `and ${hidden} more`]] : rows;
}

function formatValue(key: string, value: unknown): string {
  if (typeof value !== 'number') return String(value);
  const unit = SI_UNITS.find(([ending]) => key.endsWith(ending))?.[1];
  return unit ? `${formatNumber(value, 6)} ${unit}` : formatNumber(value, 6);
}
