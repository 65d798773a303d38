import { expect, it } from 'vitest';
import { initialTime } from './initial-time.js';

const framesOf = (radii: number[]) => radii.map((crackRadius, time) => ({ time, crackRadius }));

it('shows a run that closes when it first reaches its largest radius', () => {
  expect(initialTime(framesOf([0, 2, 5, 5, 3, 0, 0]))).toBe(2);
});

it.each([[[]], [[0, 0]], [[1, 5, 3]], [[5, 0, 1]]])('shows radii %j at the end', (radii) => {
  expect(initialTime(framesOf(radii))).toBe(Infinity);
});
