import { describe, expect, it } from 'vitest';
import { gaussianSource } from './gaussian.js';

describe('gaussianSource', () => {
  it.each([true, false])('encloses the integral of its density (normalized: %s)', (normalize) => {
    const source = gaussianSource(0.7, normalize);
    for (const r of [0.01, 0.5, 0.99]) {
      const slope = (source.enclosed(r + 1e-6, 1) - source.enclosed(r - 1e-6, 1)) / 2e-6;
      expect(source.density?.(r, 1)).toBeCloseTo(slope / (2 * Math.PI * r), 8);
    }
    expect(source.enclosed(0, 1)).toBe(0);
    expect(source.enclosed(0.7, 0.7)).toBeCloseTo(normalize ? 1 : 1 - Math.exp(-0.5), 14);
  });

  it.each([0, -1, NaN, Infinity])('refuses a width of %d', (width) => {
    expect(() => gaussianSource(width)).toThrow(/width/);
  });
});
