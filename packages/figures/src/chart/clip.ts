import { positionOn, valueAt, type Axis } from './axis.js';
import type { Point } from './chart.js';

/**
 * The pieces of a line that lie within the range of `y`. Leaving this to an SVG clip path is not
 * safe: resvg aborts the whole process on a clipped shape that is off the canvas.
 */
export function clip(points: readonly Point[], x: Axis, y: Axis): Point[][] {
  const nearest = (point: Point): number => Math.min(Math.max(point.y, y.min), y.max);
  const crossing = (from: Point, to: Point, edge: number): Point => {
    const [y0, y1] = [positionOn(y, from.y), positionOn(y, to.y)];
    const [x0, x1] = [positionOn(x, from.x), positionOn(x, to.x)];
    return { x: valueAt(x, x0 + ((x1 - x0) * (positionOn(y, edge) - y0)) / (y1 - y0)), y: edge };
  };

  const pieces: Point[][] = [];
  let piece: Point[] = [];
  points.forEach((point, index) => {
    const previous = points[Math.max(index - 1, 0)];
    const [start, end] = [nearest(previous), nearest(point)];
    const [wasOutside, isOutside] = [start !== previous.y, end !== point.y];
    if (wasOutside && isOutside && start === end) return;

    if (wasOutside) piece.push(crossing(previous, point, start));
    piece.push(isOutside ? crossing(previous, point, end) : point);
    if (isOutside) {
      pieces.push(piece);
      piece = [];
    }
  });
  return piece.length > 0 ? [...pieces, piece] : pieces;
}
