import { cellMean, frontSegments, outwardNormal, redistance } from '@hydrofront/fronts';
import type { Numerics } from '../problem/problem.js';
import {
  emptyFootprint,
  extentOf,
  type Footprint,
  heldVolume,
  narrowWidth,
  wellCell,
  wellColumn,
} from './footprint.js';

export const DEFAULT_CELLS_ACROSS = 40;
/** A step moves the front by under two cells, and looks at its neighbours beyond that. */
const LEAST_MARGIN = 4;
export const MARGIN = 6;
const COARSENING = 1.3;
export const MOST_CELLS = 250_000;

/** The first cell size for a round fracture of this radius. */
export const firstCellSize = (
  { cellSize, cellsAcross = DEFAULT_CELLS_ACROSS }: Numerics,
  radius: number,
): number => cellSize ?? (2 * radius * COARSENING) / (cellsAcross - 2);

/** The same fracture on a grid that has room for the next step. */
export function fitGrid(footprint: Footprint, numerics: Numerics): Footprint {
  const { extent, cellSize, rows, columns, wellRow } = footprint;
  const { cellsAcross = DEFAULT_CELLS_ACROSS } = numerics;
  if (numerics.cellSize === undefined) {
    const isFine = narrowWidth(extent) / cellSize > cellsAcross - 2;
    if (isFine || columns * rows > 0.9 * MOST_CELLS)
      return coarsen(footprint, COARSENING * cellSize);
  }
  const room = Math.min(
    wellColumn(footprint) - extent.halfLength / cellSize,
    wellRow + extent.bottom / cellSize,
    rows - 1 - wellRow - extent.top / cellSize,
  );
  return room < LEAST_MARGIN ? extend(footprint) : footprint;
}

function extend(old: Footprint): Footprint {
  const next = emptyFootprint(old.extent, old.cellSize, MARGIN);
  if (next.depth.length > MOST_CELLS) {
    throw new Error(
      `the fracture outgrew the limit of ${MOST_CELLS} cells; raise numerics.cellSize`,
    );
  }
  const fields = ({ depth, opening, pressure, speed, wetting }: Footprint): Float64Array[] => [
    depth,
    opening,
    pressure,
    speed,
    wetting.share,
    wetting.from,
    wetting.to,
  ];
  // The new grid may be the smaller on a side where the front has not moved.
  const half = Math.min(wellColumn(old), wellColumn(next));
  const below = Math.min(old.wellRow, next.wellRow);
  const above = Math.min(old.rows - old.wellRow, next.rows - next.wellRow);
  fields(next).forEach((field, k) => {
    const source = fields(old)[k];
    for (let j = -below; j < above; j++) {
      const start = wellCell(old) + j * old.columns - half;
      field.set(
        source.subarray(start, start + 2 * half + 1),
        wellCell(next) + j * next.columns - half,
      );
    }
  });
  redistance(next, frontSegments(next));
  return next;
}

/** Keeps the front where it is, and the volume exactly. */
export function coarsen(old: Footprint, cellSize: number): Footprint {
  const next = emptyFootprint(old.extent, cellSize, MARGIN);
  const ratio = cellSize / old.cellSize;
  // The opening over its near-tip shape is smooth up to the front.
  const shape = (grid: Footprint, cell: number, scale: number): number =>
    Math.min(
      3 ** 0.6,
      scale ** 0.6 * cellMean(grid.depth[cell], outwardNormal(grid, cell)[1], 0.6),
    );
  const shapes = old.depth.map((depth, cell) => (depth > -0.3 ? shape(old, cell, 1) : 0));
  const reduced = old.opening.map((opening, cell) => shapes[cell] && opening / shapes[cell]);
  const weights = shapes.map((value) => Math.min(1, value) ** 4);
  const { share, from, to } = old.wetting;
  const [middles, spans] = [
    from.map((time, cell) => (time + to[cell]) / 2),
    from.map((time, cell) => to[cell] - time),
  ];
  const latest = to.reduce((most, time) => Math.max(most, time), 0);
  const sample = (field: Float64Array, cell: number, weight?: Float64Array): number => {
    const x = wellColumn(old) + ratio * ((cell % next.columns) - wellColumn(next));
    const y = old.wellRow + ratio * (Math.floor(cell / next.columns) - next.wellRow);
    return interpolate(old, field, x, y, weight);
  };
  next.depth = next.depth.map((_, cell) => sample(old.depth, cell) / ratio);
  const segments = frontSegments(next);
  redistance(next, segments);
  for (let cell = 0; cell < next.depth.length; cell++) {
    if (next.depth[cell] > -1.5) next.speed[cell] = sample(old.speed, cell);
    if (next.depth[cell] < -0.71) continue;
    next.opening[cell] = shape(next, cell, ratio) * sample(reduced, cell, weights);
    next.pressure[cell] = sample(old.pressure, cell, weights);
    const middle = sample(middles, cell, share) || latest;
    const half = Math.min(latest - middle, (ratio * sample(spans, cell, share)) / 2);
    next.wetting.share[cell] = cellMean(next.depth[cell], outwardNormal(next, cell)[1], 0);
    [next.wetting.from[cell], next.wetting.to[cell]] = [middle - half, middle + half];
  }
  const scale = heldVolume(old) / heldVolume(next) || 0;
  return {
    ...next,
    opening: next.opening.map((opening) => scale * opening),
    extent: extentOf(next, segments),
  };
}

/** Bilinear, at a position in cells; with `weight`, over the cells that have any. */
function interpolate(
  { columns, rows }: Footprint,
  field: Float64Array,
  x: number,
  y: number,
  weight?: Float64Array,
): number {
  const [u, v] = [
    Math.max(0, Math.min(columns - 1.001, x)),
    Math.max(0, Math.min(rows - 1.001, y)),
  ];
  let [sum, total] = [0, 0];
  for (let corner = 0; corner < 4; corner++) {
    const [i, j] = [Math.floor(u) + (corner & 1), Math.floor(v) + (corner >> 1)];
    const nearness = (1 - Math.abs(u - i)) * (1 - Math.abs(v - j));
    const part = weight ? (nearness + 1e-6) * weight[i + j * columns] : nearness;
    sum += part * field[i + j * columns];
    total += part;
  }
  return total > 0 ? sum / total : 0;
}
