import { expect, it } from 'vitest';
import { linearAxis } from './axis.js';
import { thin } from './thin.js';
import { SI } from './units.js';

it('thins a long record, but keeps its ends, its order and a one-row pulse', () => {
  const points = Array.from({ length: 200_000 }, (_, x) => ({ x, y: Math.sin(x) }));
  points[123_457].y = 50;
  const kept = thin(points, linearAxis('Time', SI.time, { min: 0, max: 200_000 }), ['y']);

  expect(kept.length).toBeLessThanOrEqual(2400);
  expect(kept).toEqual(expect.arrayContaining([points[0], points[123_457], points[199_999]]));
  expect(kept).toEqual(kept.toSorted((a, b) => a.x - b.x));
});
