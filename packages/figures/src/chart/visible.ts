import { covers, positionOn } from './axis.js';
import type { Band, Chart, Curve, Point } from './chart.js';
import { clip } from './clip.js';
import { thin } from './thin.js';

/** The pieces of a curve's line that fall on the chart. */
export function visibleLines(chart: Chart, { kind, points }: Curve): Point[][] {
  if (kind === 'dots') return [];
  // Zero lies below a log axis: the line must leave it, and not bridge the gap.
  const sunk = (point: Point): Point =>
    chart.y.type === 'log' && point.y <= 0 ? { ...point, y: 1e-100 * chart.y.min } : point;
  const shown = drawable(chart, points.map(sunk));
  return clip(kind === 'path' ? shown : thin(shown, chart.x, ['y']), chart.x, chart.y);
}

export function visibleDots(chart: Chart, { kind, points, marker }: Curve): Point[] {
  // A line through one point draws nothing.
  const dots = marker ? [marker] : kind === 'dots' || points.length === 1 ? points : [];
  const shown = dots.filter(({ x, y }) => covers(chart.x, x) && covers(chart.y, y));
  return thin(shown, chart.x, ['y']);
}

export function visibleBand(chart: Chart, band: Band): Band {
  const within = (value: number): number => Math.min(Math.max(value, chart.y.min), chart.y.max);
  const cut = band.map(({ x, y, y2 }) => ({ x, y: within(y), y2: within(y2) }));
  return thin(drawable(chart, cut), chart.x, ['y', 'y2']);
}

export function strokeOf({ dashed, kind }: Curve): { strokeWidth: number; strokeDash?: number[] } {
  if (kind === 'limit') return { strokeWidth: 1.25, strokeDash: [8, 5] };
  return { strokeWidth: 2, ...(dashed && { strokeDash: [5, 3] }) };
}

/** In square pixels. */
export function dotSize({ kind }: Curve): number {
  return kind === 'dots' ? 24 : 55;
}

/** Drops what is beyond the ends of `x`, or has no place on `y`: NaN, or zero on a log scale. */
function drawable<P extends Point>(chart: Chart, points: P[]): P[] {
  return points.filter(({ x, y }) => covers(chart.x, x) && Number.isFinite(positionOn(chart.y, y)));
}
