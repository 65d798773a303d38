import type { Footprint, Grid } from './footprint.js';

/** Little holds a tough fracture over its well, so the solver's own errors must not push it aside. */
export function symmetrize(
  { columns, rows }: Grid,
  field: Float64Array,
  vertically: boolean,
): void {
  const average = (a: number, b: number): void =>
    void (field[a] = field[b] = (field[a] + field[b]) / 2);
  for (let j = 0; j < rows; j++) {
    for (let i = 0; 2 * i < columns - 1; i++) average(j * columns + i, (j + 1) * columns - 1 - i);
  }
  for (let cell = 0; vertically && 2 * cell < field.length; cell++)
    average(cell, field.length - 1 - cell);
}

/** Symmetric corrections cannot remove a lopsided error, which would grow from step to step. */
export function symmetrizeFootprint(footprint: Footprint, vertically: boolean): void {
  const { depth, opening, pressure, speed, wetting } = footprint;
  const { share, from, to } = wetting;
  // Times are averaged over what is wet, since a dry cell has none.
  const eachTime = (update: (time: number, wet: number) => number): void => {
    for (const times of [from, to]) {
      for (let cell = 0; cell < times.length; cell++)
        times[cell] = update(times[cell], share[cell]);
    }
  };
  eachTime((time, wet) => time * wet);
  for (const field of [depth, opening, pressure, speed, share, from, to]) {
    symmetrize(footprint, field, vertically);
  }
  eachTime((time, wet) => wet && time / wet);
}
