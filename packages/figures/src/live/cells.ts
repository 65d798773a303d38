import type { Cell, Plot, Size } from '../chart/chart.js';
import { PADDING } from './live-spec.js';

const STACKED_HEIGHT = 0.8;

/** A plot's charts in reading order. Here the sizes include the padding. */
export function cellsOf({ charts, arrange }: Plot, { width, height }: Size): Cell[] {
  if (!arrange) {
    const share = charts.length > 1 ? STACKED_HEIGHT : 1;
    return charts.map((chart) => ({ chart, width, height: Math.round(height * share) }));
  }
  const [across, up] = [PADDING.left + PADDING.right, PADDING.top + PADDING.bottom];
  // A page rounds its width, and a row that is a fraction too long would break.
  return arrange({ width: Math.max(width - across - 1, 1), height, gutter: across })
    .flat()
    .map((cell) => ({ ...cell, width: cell.width + across, height: cell.height + up }));
}
