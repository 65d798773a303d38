import type { HistoryRow } from '@hydrofront/solver';
import type { Point } from '../chart/chart.js';

/** The well pressure from a shut-in until the crack closes, the pump restarts or the run ends. */
export interface Decline {
  shutInTime: number;
  /** How long the pump ran since the crack was last closed. */
  pumpingTime: number;
  closureTime?: number;
  /** Pressure against G. */
  points: Point[];
}

/** The share of the G range, to each side, over which a slope is taken. */
const SLOPE_WINDOW = 0.005;

/** The pressure falls steeply just after shut-in, so there the window is this share of G. */
const EARLY_WINDOW = 0.25;

/** Nolte's G-function at low leak-off, of the time since shut-in over the pumping time. */
export function nolteG(delta: number): number {
  return (16 / (3 * Math.PI)) * ((1 + delta) ** 1.5 - delta ** 1.5 - 1);
}

/** Of several shut-ins, the one with the longest decline. */
export function longestDecline(history: readonly HistoryRow[]): Decline | undefined {
  let best: { first: number; last: number; pumpingTime: number; duration: number } | undefined;
  let [first, pumpingTime] = [-1, 0];
  for (const [index, row] of history.entries()) {
    if (row.injectionRate > 0) {
      first = index;
      pumpingTime +=
        index > 0 ? row.time - history[index - 1].time : row.injectedVolume / row.injectionRate;
    } else if (first >= 0 && pumpingTime > 0 && history[index - 1].crackRadius > 0) {
      const duration = row.time - history[first].time;
      if (duration >= (best?.duration ?? 0)) best = { first, last: index, pumpingTime, duration };
    }
    if (row.crackRadius === 0 && row.injectionRate === 0) [first, pumpingTime] = [-1, 0];
  }
  if (!best) return undefined;

  const rows = history.slice(best.first, best.last + 1);
  const [start, end, scale] = [rows[0], rows[rows.length - 1], best.pumpingTime];
  return {
    shutInTime: start.time,
    pumpingTime: scale,
    closureTime: end.crackRadius === 0 ? end.time : undefined,
    points: rows.map((row) => ({
      x: nolteG((row.time - start.time) / scale),
      y: row.wellPressure,
    })),
  };
}

/** −G·dp/dG, from a parabola through points far enough apart that tiny steps add no noise. */
export function semilogSlope(points: readonly Point[]): Point[] {
  const window = SLOPE_WINDOW * points[points.length - 1].x;
  const slopes = [{ x: 0, y: 0 }];
  let [before, after] = [0, 0];
  for (const { x, y } of points) {
    const reach = Math.min(window, EARLY_WINDOW * x);
    while (before + 1 < points.length && points[before + 1].x <= x - reach) before++;
    while (after < points.length && points[after].x < x + reach) after++;
    // The first point is the last of pumping: the drop from it is a jump, and no slope.
    if (x < window || before === 0 || after === points.length) continue;
    const [left, right] = [x - points[before].x, points[after].x - x];
    const slope =
      ((right * (y - points[before].y)) / left + (left * (points[after].y - y)) / right) /
      (left + right);
    slopes.push({ x, y: -x * slope });
  }
  return slopes;
}
