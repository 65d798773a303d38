import { describe, expect, it } from 'vitest';
import { gaussLegendre } from './quadrature.js';

function relativeError(count: number, degree: number): number {
  const { points, weights } = gaussLegendre(count);
  const sum = points.reduce((total, x, i) => total + weights[i] * x ** degree, 0);
  return Math.abs(sum * (degree + 1) - 1);
}

describe('gaussLegendre', () => {
  it.each([1, 2, 3, 4, 7, 12, 15, 40])('with %i points is exact to degree 2n − 1', (count) => {
    for (let degree = 0; degree < 2 * count; degree++) {
      expect(relativeError(count, degree)).toBeLessThan(1e-13);
    }
  });

  it.each([1, 2, 3, 4])('with %i points is not exact at degree 2n', (count) => {
    expect(relativeError(count, 2 * count)).toBeGreaterThan(1e-5);
  });

  it.each([0, -1, 2.5, NaN])('refuses %d points', (count) => {
    expect(() => gaussLegendre(count)).toThrow(/whole, positive/);
  });
});
