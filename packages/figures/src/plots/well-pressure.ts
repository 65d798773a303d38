import type { HistoryRow } from '@hydrofront/solver';
import { extentOf, linearAxis, logAxis, spansFactor, type Axis } from '../chart/axis.js';
import type { Plot } from '../chart/chart.js';
import { categoryColour } from '../chart/theme.js';
import { PRESSURE } from '../chart/units.js';
import type { Run } from '../run.js';
import { NO_HISTORY, rowsOn, timeAxis } from './time-axis.js';

const HEADING = 'Well pressure';

/** The share of a run, on a linear time axis, that is too brief to set the pressure range. */
const FIRST_INSTANTS = 0.005;

export function wellPressurePlot(runs: readonly Run[]): Plot {
  const x = timeAxis(runs);
  const rows = runs.flatMap((run) => rowsThatSetRange(x, run));
  if (rows.length === 0) return { heading: HEADING, charts: [], captions: [NO_HISTORY] };

  const pressures = extentOf(rows.map((row) => row.wellPressure));
  const axis = x.type === 'log' && spansFactor(pressures, 20) ? logAxis : linearAxis;
  const y = axis('Absolute pressure', PRESSURE, pressures, 0.05);
  const curves = runs.map(({ label, history }, index) => ({
    label,
    colour: categoryColour(index),
    points: history.map((row) => ({ x: row.time, y: row.wellPressure })),
  }));
  const cut = runs.some((run) => rowsOn(x, run).some((row) => row.wellPressure > y.max));
  return {
    heading: HEADING,
    charts: [{ x, y, curves }],
    captions: cut
      ? [
          'The start is off the scale: a fracture that grows from a point starts at a very high pressure.',
        ]
      : [],
  };
}

/** A start from a point is singular. A notch starts at time 0, and its early peak is real. */
function rowsThatSetRange(time: Axis, run: Run): HistoryRow[] {
  const rows = rowsOn(time, run);
  if (time.type === 'log' || rows.length === 0 || rows[0].time === 0) return rows;
  const start = rows[0].time;
  const settled = start + FIRST_INSTANTS * (rows[rows.length - 1].time - start);
  return rows.filter((row) => row.time >= settled);
}
