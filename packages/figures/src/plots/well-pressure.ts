import type { HistoryRow } from '@hydrofront/solver';
import {
  extentOf,
  linearAxis,
  logAxis,
  positionOn,
  spansFactor,
  type Axis,
  type Scale,
} from '../chart/axis.js';
import type { Plot } from '../chart/chart.js';
import { categoryColour } from '../chart/theme.js';
import { SI, type UnitSystem } from '../chart/units.js';
import type { Run } from '../run.js';
import { pumpRateChart } from './pump-rate.js';
import { NO_HISTORY, rowsOn, timeAxis } from './time-axis.js';

const HEADING = 'Well pressure';

/** The share of the time axis that is too brief to set the pressure range. */
const FIRST_INSTANTS = 0.005;

export function wellPressurePlot(
  runs: readonly Run[],
  units: UnitSystem = SI,
  scale?: Scale,
): Plot {
  const x = timeAxis(runs, units, scale);
  const rows = runs.flatMap((run) => rowsThatSetRange(x, run));
  if (rows.length === 0) return { heading: HEADING, charts: [], captions: [NO_HISTORY] };

  const pressures = extentOf(rows.map((row) => row.wellPressure));
  const axis = x.type === 'log' && spansFactor(pressures, 20) ? logAxis : linearAxis;
  const y = axis('Absolute pressure', units.pressure, pressures, 0.05);
  const curves = runs.map(({ label, history }, index) => ({
    label,
    colour: categoryColour(index),
    points: history.map((row) => ({ x: row.time, y: row.wellPressure })),
  }));
  const cut = runs.some((run) => rowsOn(x, run).some((row) => row.wellPressure > y.max));
  const rate = pumpRateChart(runs, x, units);
  return {
    heading: rate ? `${HEADING} and pump rate` : HEADING,
    stacked: true,
    charts: [{ x, y, curves, columns: ['wellPressure'] }, ...(rate ? [rate] : [])],
    captions: cut
      ? [
          'The start is off the scale: a fracture that grows from a point starts at a very high pressure.',
        ]
      : [],
  };
}

/** Each start from a point is singular. A notch starts at time 0, and its early peak is real. */
function rowsThatSetRange(time: Axis, run: Run): HistoryRow[] {
  const end = positionOn(time, run.history.at(-1)?.time ?? time.max);
  let settled = -Infinity;
  return run.history.filter((row, index) => {
    const wasClosed = index > 0 ? run.history[index - 1].crackRadius === 0 : row.time > 0;
    if (wasClosed && row.crackRadius > 0 && row.time >= time.min) {
      const start = positionOn(time, row.time);
      settled = start + FIRST_INSTANTS * (end - start);
    }
    return row.time >= time.min && (row.crackRadius === 0 || positionOn(time, row.time) >= settled);
  });
}
