import {
  extentOf,
  linearAxis,
  logAxis,
  spansFactor,
  type Axis,
  type Scale,
} from '../chart/axis.js';
import type { Plot } from '../chart/chart.js';
import { fitForLog } from '../chart/rescale.js';
import { categoryColour } from '../chart/theme.js';
import { SI, type UnitSystem } from '../chart/units.js';
import type { Run } from '../run.js';
import { hasLag } from './lag.js';
import { NO_HISTORY, rowsOn, timeAxis } from './time-axis.js';

const HEADING = 'Fluid lag';

/** A lag is a spike if it stays under `SPIKE_HEIGHT` of its peak after `SPIKE_WIDTH` of the time. */
const SPIKE_HEIGHT = 0.2;
const SPIKE_WIDTH = 0.05;

export function lagHistoryPlot(runs: readonly Run[], units: UnitSystem = SI, scale?: Scale): Plot {
  const x = lagTimeAxis(runs, units, scale);
  const rows = runs.flatMap((run) => rowsOn(x, run));
  if (!rows.some(hasLag)) {
    const reason = rows.length > 0 ? 'There is no lag: the fluid fills the crack.' : NO_HISTORY;
    return { heading: HEADING, charts: [], captions: [reason] };
  }
  const lags = extentOf(rows.filter(hasLag).map((row) => row.crackRadius - row.fluidRadius));
  const y =
    x.type === 'log' && spansFactor(lags, 20)
      ? logAxis('Lag', units.width, fitForLog(lags), 0.04)
      : linearAxis('Lag', units.width, { min: 0, max: lags.max }, 0.06);
  const curves = runs.map(({ label, history }, index) => ({
    label,
    colour: categoryColour(index),
    points: history.map((row) => ({ x: row.time, y: row.crackRadius - row.fluidRadius })),
  }));
  return {
    heading: HEADING,
    charts: [{ x, y, curves }],
    captions: [
      'The length of dry crack between the fluid front and the tip.' +
        (y.type === 'log' && !rows.every(hasLag)
          ? ' Where there is none, the line leaves the log scale.'
          : ''),
    ],
  };
}

/** The usual time axis, unless a linear one would squeeze the lag against time zero. */
function lagTimeAxis(runs: readonly Run[], units: UnitSystem, scale?: Scale): Axis {
  const usual = timeAxis(runs, units, scale);
  if (scale || usual.type === 'log') return usual;
  const rows = runs.flatMap((run) => run.history).filter((row) => row.time > 0);
  const lags = rows.map((row) => row.crackRadius - row.fluidRadius);
  const peak = extentOf(lags).max;
  if (!(peak > 0)) return usual;
  const steps = extentOf(rows.map((row) => row.time));
  const tall = rows.filter((_, index) => lags[index] >= SPIKE_HEIGHT * peak);
  const spike = extentOf(tall.map((row) => row.time));
  if (spike.max > SPIKE_WIDTH * steps.max) return usual;
  return logAxis('Time', units.time, { min: Math.max(steps.min, spike.min / 10), max: steps.max });
}
