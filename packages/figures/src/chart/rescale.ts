import {
  covers,
  extentOf,
  linearAxis,
  logAxis,
  type Axis,
  type Extent,
  type Scale,
} from './axis.js';
import type { Chart } from './chart.js';

/** A value that tends to zero would otherwise take the whole axis. */
const MOST_DECADES = 8;

/** The chart with its values on the given scale. With no positive value it stays linear. */
export function withValueScale(chart: Chart, scale: Scale | undefined): Chart {
  if (!scale || scale === chart.y.type) return chart;
  const { name, units, max } = chart.y;
  const values = chart.curves.flatMap(({ points }) =>
    points.filter(({ x, y }) => covers(chart.x, x) && y > 0 && y <= max).map(({ y }) => y),
  );
  if (values.length === 0) return chart;
  const extent = extentOf(values);
  const y =
    scale === 'log'
      ? logAxis(name, units, fitForLog(extent), 0.04)
      : linearAxis(name, units, { min: 0, max: extent.max }, 0.04);
  return { ...chart, y };
}

/** At least a decade, so that the axis has ticks. */
export function fitForLog({ min, max }: Extent): Extent {
  const room = Math.max(1, Math.sqrt((10 * min) / max));
  return { min: Math.max(min / room, max / 10 ** MOST_DECADES), max: max * room };
}

/** The axis, made long enough for the values that its scale can hold. */
export function widen(axis: Axis, values: readonly number[], margin = 0): Axis {
  const beyond = values.filter(
    (value) =>
      Number.isFinite(value) && !covers(axis, value) && (axis.type === 'linear' || value > 0),
  );
  if (beyond.length === 0) return axis;
  const extent = extentOf([axis.min, axis.max, ...beyond]);
  return (axis.type === 'log' ? logAxis : linearAxis)(axis.name, axis.units, extent, margin);
}
