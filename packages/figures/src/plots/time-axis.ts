import type { HistoryRow } from '@hydrofront/solver';
import {
  extentOf,
  linearAxis,
  logAxis,
  spansFactor,
  type Axis,
  type Scale,
} from '../chart/axis.js';
import type { UnitSystem } from '../chart/units.js';
import type { Run } from '../run.js';

export const NO_HISTORY = 'There is nothing to draw: no step was completed.';

/**
 * Unless a scale is asked for, logarithmic when the output times span more than two decades. The steps are no guide: a start
 * from a point spans many decades, however plain the job.
 */
export function timeAxis(runs: readonly Run[], units: UnitSystem, scale?: Scale): Axis {
  const positive = (items: { time: number }[]): number[] =>
    items.map(({ time }) => time).filter((time) => time > 0);
  const stepTimes = positive(runs.flatMap((run) => run.history));
  const steps = extentOf(stepTimes);
  const outputs = extentOf(positive(runs.flatMap((run) => run.profiles)));

  const wide = spansFactor({ min: outputs.min, max: steps.max }, 100);
  if (!(scale ? scale === 'log' && spansFactor(steps, 1) : wide)) {
    return linearAxis('Time', units.time, { min: 0, max: steps.max });
  }
  // The axis starts on a step, a decade or so before the first output.
  const start = wide ? outputs.min / 10 : steps.max / 1e4;
  const early = extentOf(stepTimes.filter((time) => time <= start));
  return logAxis('Time', units.time, { min: Math.max(steps.min, early.max), max: steps.max });
}

export function rowsOn(time: Axis, run: Run): HistoryRow[] {
  return run.history.filter((row) => row.time >= time.min);
}
