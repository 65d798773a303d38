import { frontSegments, redistance } from '@hydrofront/fronts';
import { expect, it } from 'vitest';
import { emptyFootprint, type Footprint, heldVolume, wellColumn } from './footprint.js';
import { coarsen, fitGrid, MARGIN } from './regrid.js';

/** A straight part of half-length `straight` with round ends, centred `lift` above the well. */
function stadium(radius: number, straight: number, lift: number, margin = MARGIN) {
  const depthAt = (x: number, y: number) =>
    radius - Math.hypot(Math.max(0, Math.abs(x) - straight), y - lift);
  const extent = { halfLength: straight + radius, bottom: lift - radius, top: lift + radius };
  const footprint = emptyFootprint(extent, 1, margin);
  const { columns, wellRow, depth, opening, wetting } = footprint;
  for (let cell = 0; cell < depth.length; cell++) {
    depth[cell] = depthAt(
      (cell % columns) - wellColumn(footprint),
      Math.floor(cell / columns) - wellRow,
    );
    opening[cell] = 1e-3 * Math.sqrt(Math.max(0, 1 - (1 - depth[cell] / radius) ** 2));
    wetting.share[cell] = Math.max(0, Math.min(1, depth[cell] + 0.5));
  }
  redistance(footprint, frontSegments(footprint));
  const shift = (grid: Footprint) =>
    frontSegments(grid).map(({ x0, y0 }) =>
      Math.abs(
        depthAt((x0 - wellColumn(grid)) * grid.cellSize, (y0 - grid.wellRow) * grid.cellSize) /
          radius,
      ),
    );
  return { footprint, shift };
}

it.each([
  [19.2, 0, 0],
  [19.4, 45.3, 0],
  [19.1, 8.6, -7.7],
  [9.3, 0, 0],
])(
  'coarsening keeps the volume and the front: radius %d, straight %d, lift %d',
  (radius, straight, lift) => {
    const { footprint, shift } = stadium(radius, straight, lift);
    const coarse = coarsen(footprint, 1.3);
    expect(coarse.cellSize).toBe(1.3);
    expect(Math.abs(heldVolume(coarse) / heldVolume(footprint) - 1)).toBeLessThan(1e-12);
    expect(shift(coarse).length).toBeGreaterThan(40);
    expect(Math.max(...shift(coarse))).toBeLessThan(0.005);
    expect(Math.min(...coarse.opening)).toBe(0);
  },
);

it('extends a grid that has spare rows on one side', () => {
  const { footprint, shift } = stadium(9.3, 0, 0, MARGIN + 3);
  const [rows, cut] = [
    footprint.rows - MARGIN,
    (field) => field.subarray(0, -MARGIN * footprint.columns),
  ];
  const { depth, opening, pressure, speed, wetting } = footprint;
  const extended = fitGrid(
    {
      ...footprint,
      rows,
      depth: cut(depth),
      opening: cut(opening),
      pressure: cut(pressure),
      speed: cut(speed),
      wetting: { share: cut(wetting.share), from: cut(wetting.from), to: cut(wetting.to) },
    },
    { cellSize: 1 },
  );
  expect(extended.rows - extended.wellRow).toBeGreaterThan(rows - footprint.wellRow);
  expect(heldVolume(extended)).toBeCloseTo(heldVolume(footprint), 12);
  expect(Math.max(...shift(extended))).toBeLessThan(0.005);
});

it('extending the grid changes neither', () => {
  const { footprint, shift } = stadium(9.3, 5.2, 2.4, 2);
  const wider = fitGrid(footprint, { cellSize: 1 });
  expect(wider.columns).toBeGreaterThan(footprint.columns);
  expect(heldVolume(wider)).toBe(heldVolume(footprint));
  expect(Math.max(...shift(wider))).toBeCloseTo(Math.max(...shift(footprint)), 12);
});
