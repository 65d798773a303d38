import type { Profile } from '@hydrofront/solver';
import { expect, it } from 'vitest';
import { FrameStore } from './frame-store.js';

it.each([
  { cells: 0, steps: 9000, most: 2000 },
  { cells: 100_000, steps: 500, most: 15 },
])('thins $steps steps of $cells cells evenly', ({ cells, steps, most }) => {
  const plane = { opening: new Array<number>(cells) };
  const store = new FrameStore();
  for (let time = 0; time < steps; time++) store.add({ time, plane } as Profile);

  const times = store.framesWith([{ time: 7, plane } as Profile]).map(({ time }) => time);
  expect(times.length).toBeGreaterThan(most / 2);
  expect(times.length).toBeLessThanOrEqual(most + 2);
  expect(times).toEqual(expect.arrayContaining([0, 7, steps - 1]));
  const regular = times.filter((time) => time !== 7 && time !== steps - 1);
  expect(new Set(regular.slice(1).map((time, index) => time - regular[index])).size).toBe(1);
});
