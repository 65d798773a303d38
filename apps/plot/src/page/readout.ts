import { formatResults, type Run, type UnitSystem } from '@hydrofront/io';
import { create } from './dom.js';

const LABELS = {
  time: 'At time',
  crack_radius: 'Crack radius',
  fluid_radius: 'Fluid radius',
  inlet_opening: 'Inlet opening',
  well_pressure: 'Well pressure',
};

const PREFIXES: Record<string, Record<string, number>> = {
  s: { s: 1, ms: 1e-3, µs: 1e-6 },
  m: { m: 1, mm: 1e-3, µm: 1e-6 },
  Pa: { GPa: 1e9, MPa: 1e6, kPa: 1e3, Pa: 1 },
};

/** The last row of the history, taken from the table that would be saved. */
export function renderReadout({ problem, result }: Run, units: UnitSystem): HTMLElement[] {
  if (result.history.length === 0) return [];
  const ending = { ...result, history: result.history.slice(-1), profiles: [] };
  const table = formatResults(problem, ending, { units })['history.csv'];
  const [headers, cells] = table.split('\n').map((line) => line.split(','));
  return Object.entries(LABELS).flatMap(([name, label]) => {
    const index = headers.findIndex((header) => header.startsWith(`${name} [`));
    if (index < 0) return [];
    const text = withPrefix(Number(cells[index]), headers[index].slice(name.length + 2, -1));
    return create('div', {}, create('dt', {}, label), create('dd', {}, text));
  });
}

function withPrefix(value: number, unit: string): string {
  const fits = ([, size]: [string, number]): boolean => Math.abs(value) >= size;
  const [symbol, size] = Object.entries(PREFIXES[unit] ?? {}).find(fits) ?? [unit, 1];
  return `${Number((value / size).toPrecision(4))} ${symbol}`;
}
