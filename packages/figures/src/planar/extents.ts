import { extentOf, linearAxis, logAxis, spansFactor, type Scale } from '../chart/axis.js';
import type { Curve, Plot } from '../chart/chart.js';
import { categoryColour } from '../chart/theme.js';
import type { UnitSystem } from '../chart/units.js';
import { NO_HISTORY, rowsOn, timeAxis } from '../plots/time-axis.js';
import type { Run } from '../run.js';
import { halfLengthOf, heightOf } from './shape.js';

const HEADING = 'Half-length and height';

export function extentsPlot(runs: readonly Run[], units: UnitSystem, scale?: Scale): Plot {
  const x = timeAxis(runs, units, scale);
  const rows = runs.flatMap((run) => rowsOn(x, run));
  if (rows.length === 0) return { heading: HEADING, charts: [], captions: [NO_HISTORY] };

  const sizes = extentOf(rows.flatMap((row) => [halfLengthOf(row), heightOf(row)]));
  const y =
    x.type === 'log' && spansFactor(sizes, 20)
      ? logAxis('Size', units.length, sizes, 0.04)
      : linearAxis('Size', units.length, { min: 0, max: sizes.max }, 0.04);
  const alone = runs.length === 1;
  const curves = runs.flatMap(({ label, history }, index): Curve[] => [
    {
      label: alone ? 'Half-length' : label,
      colour: categoryColour(index),
      points: history.map((row) => ({ x: row.time, y: halfLengthOf(row) })),
    },
    {
      label: alone ? 'Height' : label,
      colour: categoryColour(alone ? 1 : index),
      dashed: true,
      points: history.map((row) => ({ x: row.time, y: heightOf(row) })),
    },
  ]);
  return {
    heading: HEADING,
    charts: [{ x, y, curves }],
    captions: [
      (alone ? '' : 'Solid lines are half-lengths, and dashed lines are heights. ') +
        'The height is from the lowest point of the front to the highest.',
    ],
  };
}
