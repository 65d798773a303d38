import type { Problem } from '@hydrofront/solver';
import { formatNumber, type Row } from './format.js';

/** By the end of a key; the first match holds. */
const SI_UNITS: [key: string, unit: string][] = [
  ['planeStrainModulus', 'Pa'],
  ['toughness', 'Pa*m^0.5'],
  ['confiningStress', 'Pa'],
  ['fluid.viscosity', 'Pa*s'],
  ['leakOffCoefficient', 'm/s^0.5'],
  ['consistency', 'Pa*s^n'],
  ['wellboreStorage', 'm^3/Pa'],
  ['density', 'kg/m^3'],
  ['.from', 's'],
  ['.rate', 'm^3/s'],
  ['rampTime', 's'],
  ['width', 'm'],
  ['Radius', 'm'],
  ['Pressure', 'Pa'],
  ['crackFront.viscosity', 'N*s/m^3'],
  ['crackFront.referenceSpeed', 'm/s'],
  ['crackFront.increase', 'Pa*m^0.5'],
  ['crackFront.length', 'm'],
  ['numerics.timeStep', 's'],
  ['numerics.relaxation', 'N*s/m^3'],
  ['time.end', 's'],
  ['time.outputs', 's'],
];

type Units = (key: string) => string | undefined;

const unitOf: Units = (key) => SI_UNITS.find(([ending]) => key.endsWith(ending))?.[1];

const MOST_ITEMS = 8;

/** Every value of the problem, under its key in the case file. A long list is cut short. */
export function describeInputs(problem: Problem, lawIsPlugin = false): Row[] {
  // The dimension of a plugin's option is not known, whatever its key is called.
  const units: Units = lawIsPlugin
    ? (key) => (key.startsWith('model.crackFront.') ? undefined : unitOf(key))
    : unitOf;
  return Object.entries(problem).flatMap(([key, value]) => rowsOf(key, value, units));
}

function rowsOf(key: string, value: unknown, units: Units): Row[] {
  if (Array.isArray(value)) return listRows(key, value, units);
  if (typeof value === 'object' && value !== null) {
    return Object.entries(value).flatMap(([name, inner]) => rowsOf(`${key}.${name}`, inner, units));
  }
  return value === undefined ? [] : [[key, formatValue(value, units(key))]];
}

function listRows(key: string, items: unknown[], units: Units): Row[] {
  const shown = items.slice(0, MOST_ITEMS);
  const rows: Row[] = shown.every((item) => typeof item === 'number')
    ? [[key, shown.map((item) => formatValue(item, units(key))).join(', ')]]
    : shown.flatMap((item, index) => rowsOf(`${key}[${index}]`, item, units));
  const hidden = items.length - shown.length;
  return hidden > 0 ? [...rows, ['', `and ${hidden} more`]] : rows;
}

function formatValue(value: unknown, unit: string | undefined): string {
  if (typeof value !== 'number') return String(value);
  return unit ? `${formatNumber(value, 6)} ${unit}` : formatNumber(value, 6);
}
