import { expect, it } from 'vitest';
import { GridMultigrid } from './grid-multigrid.js';

it.each([
  [10, 10, 1e-2],
  [35, 35, 1e-4],
  [130, 130, 1e-4],
  [131, 20, 1e-4],
  [35, 35, 10],
])('converges on %d by %d cells with storage %d', (columns, rows, stored) => {
  const grid = new GridMultigrid(columns, rows);
  const { storage, right, up, source, pressure } = grid;
  const exact = new Float64Array(columns * rows);
  const cells: number[] = [];
  for (let j = 1; j < rows - 1; j++) {
    for (let i = 1; i < columns - 1; i++) {
      const cell = i + j * columns;
      const link = 1.1 - (i / columns - 0.5) ** 2 - 3 * (j / rows - 0.5) ** 2;
      cells.push(cell);
      storage[cell] = stored;
      right[cell] = i < columns - 2 ? link : 0;
      up[cell] = j < rows - 2 ? link : 0;
      exact[cell] = 1 + Math.cos((3 * i) / columns) + (j / rows) ** 2 + Math.sin(cell * cell);
    }
  }
  grid.prepare();
  const error = exact.slice();
  for (let cycle = 0; cycle < 10; cycle++) {
    for (const cell of cells) {
      const fall = (offset: number) => error[cell] - error[cell + offset];
      source[cell] =
        stored * error[cell] +
        right[cell] * fall(1) +
        right[cell - 1] * fall(-1) +
        up[cell] * fall(columns) +
        up[cell - columns] * fall(-columns);
    }
    grid.cycle();
    for (const cell of cells) error[cell] -= pressure[cell];
  }
  expect((Math.hypot(...error) / Math.hypot(...exact)) ** (1 / 10)).toBeLessThan(0.5);
});
