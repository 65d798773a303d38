import type { UnitSystem } from '@hydrofront/io';
import {
  describeRegime,
  type Efficiency,
  type FractureEvent,
  type HistoryRow,
  type Problem,
  type SimulationResult,
} from '@hydrofront/solver';
import { formatNumber, formatRows, type Row } from './format.js';

type Units = Record<'time' | 'length' | 'opening' | 'pressure', (value: number) => string>;

const unit =
  (symbol: string, size: number) =>
  (value: number): string =>
    `${formatNumber(value / size)} ${symbol}`;

const UNITS: Record<UnitSystem, Units> = {
  si: {
    time: unit('s', 1),
    length: unit('m', 1),
    opening: unit('mm', 1e-3),
    pressure: unit('MPa', 1e6),
  },
  field: {
    time: unit('min', 60),
    length: unit('ft', 0.3048),
    opening: unit('in', 0.0254),
    pressure: unit('psi', 6894.757293168),
  },
};

const EVENT_LABELS: Record<FractureEvent['type'], string> = {
  initiation: 'Initiation',
  'peak-pressure': 'Peak pressure',
  'lag-filled': 'Lag filled',
  arrest: 'Arrest',
  recession: 'Recession',
  closure: 'Closure',
  reopening: 'Reopening',
};

const MOST_TIMES_SHOWN = 5;

/** How the run ended, what happened on the way, and the fracture at its last step. */
export function describeRun(
  problem: Problem,
  result: SimulationResult,
  system: UnitSystem,
): string {
  const { outcome, counts, solveSeconds, history, warnings } = result;
  const units = UNITS[system];
  const last = history.at(-1);
  const lastPumped = history.findLast(({ injectionRate }) => injectionRate > 0);
  const effort = `${counts.steps} steps in ${formatNumber(solveSeconds, 2)} s`;
  const rows: Row[] = [
    ['Outcome', `${outcome}, ${effort}`],
    ['Schedule', problem.injection.provenance ?? ''],
    ...describeEvents(result, units),
    ...(last ? describeFracture(last, units) : []),
    ['Efficiency', describeEfficiency(result.efficiency)],
    ['Regime', describeRegime(problem, lastPumped?.time ?? 0).description],
    ['Warnings', warnings.map((warning) => warning.code).join(', ') || 'none'],
  ];
  return `${problem.title ?? 'Summary'}\n${formatRows(rows.filter(([, value]) => value))}`;
}

function describeEvents({ events, history }: SimulationResult, units: Units): Row[] {
  return [...new Set(events.map(({ type }) => type))].map((type) => {
    const times = events.filter((event) => event.type === type).map(({ time }) => time);
    const shown = times.slice(0, MOST_TIMES_SHOWN).map(units.time).join(', ');
    const more = times.length > MOST_TIMES_SHOWN ? ' and later' : '';
    const peak = type === 'peak-pressure' && history.find(({ time }) => time === times[0]);
    return [
      EVENT_LABELS[type],
      `${peak ? `${units.pressure(peak.wellPressure)} ` : ''}at ${shown}${more}`,
    ];
  });
}

function describeFracture(row: HistoryRow, units: Units): Row[] {
  const time: Row = ['Time', units.time(row.time)];
  if (row.crackRadius === 0) return [time, ['Fracture', 'shut']];
  return [
    time,
    ['Crack radius', units.length(row.crackRadius)],
    ['Fluid radius', units.length(row.fluidRadius)],
    ['Lag', units.length(row.crackRadius - row.fluidRadius)],
    ['Inlet opening', units.opening(row.inletOpening)],
    ['Well pressure', units.pressure(row.wellPressure)],
  ];
}

function describeEfficiency({ endOfPumping, end }: Efficiency): string {
  const percent = (share: number | null, when: string): string[] =>
    share === null ? [] : [`${formatNumber(100 * share, 3)}% ${when}`];
  return [...percent(endOfPumping, 'at the end of pumping'), ...percent(end, 'at the end')].join(
    ', ',
  );
}
