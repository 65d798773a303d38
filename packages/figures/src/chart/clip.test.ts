import { expect, it } from 'vitest';
import { linearAxis } from './axis.js';
import { clip } from './clip.js';
import { SI } from './units.js';

const axis = linearAxis('Length', SI.length, { min: 0, max: 8 });

// Points are at x = 0, 1, 2...; pieces are written x,y x,y | x,y ...
it.each([
  ['keeps a line that is inside', [1, 8], '0,1 1,8'],
  ['drops a line that is outside', [9, 1e12], ''],
  ['cuts a line where it enters', [12, 4], '0.5,8 1,4'],
  ['cuts a line that crosses the whole chart', [12, -4], '0.25,8 0.75,0'],
  ['splits a line that leaves and returns', [4, 12, 12, 4], '0,4 0.5,8 | 2.5,8 3,4'],
])('%s', (_, heights, expected) => {
  const pieces = clip(
    heights.map((y, x) => ({ x, y })),
    axis,
    axis,
  );
  const written = pieces.map((piece) => piece.map(({ x, y }) => `${x},${y}`).join(' '));
  expect(written.join(' | ')).toBe(expected);
});
