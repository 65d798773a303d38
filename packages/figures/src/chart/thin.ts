import { positionOn, type Axis } from './axis.js';

/** About one slice to a pixel. */
const SLICES = 600;

/**
 * Cuts points, sorted by `x`, down to what can be seen. Each slice of the axis keeps its first and
 * last point and its extremes in every field, so that a short pulse survives.
 */
export function thin<Field extends string, Point extends Record<'x' | Field, number>>(
  points: readonly Point[],
  axis: Axis,
  fields: readonly Field[],
): Point[] {
  const slices = new Map<number, Point[]>();
  for (const point of points) {
    const index = Math.floor(SLICES * positionOn(axis, point.x));
    const slice = slices.get(index);
    if (slice) slice.push(point);
    else slices.set(index, [point]);
  }
  return [...slices.values()].flatMap((slice) => {
    const kept = new Set([slice[0], slice[slice.length - 1]]);
    for (const field of fields) {
      kept.add(slice.reduce((low, point) => (point[field] < low[field] ? point : low)));
      kept.add(slice.reduce((high, point) => (point[field] > high[field] ? point : high)));
    }
    return slice.filter((point) => kept.has(point));
  });
}
