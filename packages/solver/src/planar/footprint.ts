import { type FrontSegment, LEVEL_SET_BAND, type LevelSet } from '@hydrofront/fronts';
import type { CellWetting } from '@hydrofront/lubrication';

/** Square cells with the well at the centre of one. The grid is symmetric in x. */
export interface Grid {
  /** m. */
  cellSize: number;
  columns: number;
  rows: number;
  /** The row of the well. */
  wellRow: number;
}

/** In m. The fracture is symmetric in x. */
export interface Extent {
  halfLength: number;
  bottom: number;
  top: number;
}

/** A fracture on its grid. The fields have an entry per cell. */
export interface Footprint extends Grid, LevelSet {
  /** m. */
  opening: Float64Array;
  /** The fluid pressure less the stress at the well, in Pa. */
  pressure: Float64Array;
  /** The front's speed, spread to the cells near it, in m/s. */
  speed: Float64Array;
  wetting: CellWetting;
  extent: Extent;
}

export const wellColumn = ({ columns }: Grid): number => (columns - 1) / 2;
export const wellCell = (grid: Grid): number => grid.wellRow * grid.columns + wellColumn(grid);
export const narrowWidth = ({ halfLength, bottom, top }: Extent): number =>
  Math.min(2 * halfLength, top - bottom);

export const heldVolume = ({ opening, cellSize }: Footprint): number =>
  cellSize * cellSize * opening.reduce((sum, width) => sum + width, 0);

/** A footprint with nothing in it yet, and `margin` cells around the extent. */
export function emptyFootprint(extent: Extent, cellSize: number, margin: number): Footprint {
  const cells = (length: number): number => Math.ceil(length / cellSize) + margin;
  const [columns, wellRow] = [2 * cells(extent.halfLength) + 1, cells(-extent.bottom)];
  const rows = wellRow + cells(extent.top) + 1;
  const field = (): Float64Array => new Float64Array(columns * rows);
  return {
    cellSize,
    columns,
    rows,
    wellRow,
    extent,
    depth: field().fill(-LEVEL_SET_BAND),
    opening: field(),
    pressure: field(),
    speed: field(),
    wetting: { share: field(), from: field(), to: field() },
  };
}

export function extentOf(grid: Grid, segments: readonly FrontSegment[]): Extent {
  const extent = { halfLength: 0, bottom: 0, top: 0 };
  for (const { x0, y0 } of segments) {
    const y = (y0 - grid.wellRow) * grid.cellSize;
    extent.halfLength = Math.max(
      extent.halfLength,
      Math.abs(x0 - wellColumn(grid)) * grid.cellSize,
    );
    extent.bottom = Math.min(extent.bottom, y);
    extent.top = Math.max(extent.top, y);
  }
  return extent;
}
