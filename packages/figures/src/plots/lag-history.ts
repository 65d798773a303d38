import { extentOf, linearAxis, logAxis, spansFactor, type Scale } from '../chart/axis.js';
import type { Plot } from '../chart/chart.js';
import { fitForLog } from '../chart/rescale.js';
import { categoryColour } from '../chart/theme.js';
import { SI, type UnitSystem } from '../chart/units.js';
import type { Run } from '../run.js';
import { hasLag } from './lag.js';
import { NO_HISTORY, rowsOn, timeAxis } from './time-axis.js';

const HEADING = 'Fluid lag';

export function lagHistoryPlot(runs: readonly Run[], units: UnitSystem = SI, scale?: Scale): Plot {
  const x = timeAxis(runs, units, scale);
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
