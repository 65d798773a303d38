import { expect, it } from 'vitest';
import { formatTimes } from './units.js';

it.each([
  [[180, 360], '3 min, 6 min'],
  [[10, 600], '10 s, 10 min'],
  [[100, 1000], '100 s, 1000 s'],
])('labels the times %j as %s', (times, labels) => {
  expect(formatTimes(times).join(', ')).toBe(labels);
});
