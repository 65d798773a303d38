import { Mesh } from '@hydrofront/numerics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  influenceFunctions,
  influenceMatrix,
  InfluenceTable,
  intensityFunctions,
  sneddonKernel,
} from '../index.js';

/** The largest difference, as a share of the largest expected entry. */
const mismatch = (actual: ArrayLike<number>, expected: ArrayLike<number>) =>
  Math.max(...Array.from(expected, (value, k) => Math.abs(actual[k] - value))) /
  Math.max(1e-300, ...Array.from(expected, Math.abs));

const fluidRadius = 0.03;

describe('influence functions', () => {
  it.each([1, 7, 80])('agree with the Sneddon kernel on %i elements', (elements) => {
    const points = [0, 1e-4, 0.013, 1 / 7, 0.25, 0.5, 0.77, 0.999, 1];
    const table = new InfluenceTable({ elements, points });
    const columns = elements + 2;
    for (const relativeLag of [59, 0, 1e-4, 1]) {
      const fronts = { fluidRadius, crackRadius: fluidRadius * (1 + relativeLag) };
      const crack = { planeStrainModulus: 8 / Math.PI, fluidRadius, relativeLag };
      const expected = influenceMatrix(sneddonKernel, crack, Mesh.uniform(elements, 1), points);
      const rows = [
        ...table.evaluate(fronts).values,
        ...intensityFunctions({ elements, ...fronts }),
      ];
      expect(rows).toHaveLength(expected.size);
      expected.to2DArray().forEach((row, i) => {
        const actual = rows.slice(i * columns, (i + 1) * columns);
        expect(mismatch(actual.slice(0, -1), row.slice(0, -1))).toBeLessThan(1e-9);
        // Without a lag its entry is zero, which the kernel gives only to round-off.
        if (relativeLag === 0) expect(actual.at(-1)).toBe(0);
        else expect(mismatch(actual.slice(-1), row.slice(-1))).toBeLessThan(1e-9);
      });
    }
  });

  it('sum to the ellipse, its slopes and its K_I under a uniform load', () => {
    const share = fc.integer({ min: 0, max: 999 }).map((n) => n / 1000);
    const sum = (entries: Float64Array) => entries.reduce((total, entry) => total + entry);
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 20 }), share, share, (elements, point, growth) => {
        const [radius, crackRadius] = [point * fluidRadius, fluidRadius * 60 ** growth];
        const at = { elements, radius, fluidRadius, crackRadius };
        const found = influenceFunctions(at);
        const root = Math.sqrt(crackRadius ** 2 - radius ** 2);
        expect(sum(found.values) / root).toBeCloseTo(1, 9);
        expect(sum(found.byRadius)).toBeCloseTo(-radius / root, 7);
        expect(sum(found.byCrackRadius)).toBeCloseTo(crackRadius / root, 9);
        expect(sum(found.byFluidRadius)).toBeCloseTo(0, 9);
        expect(sum(intensityFunctions(at))).toBeCloseTo(2 * Math.sqrt(crackRadius / Math.PI), 12);
      }),
      { seed: 3, numRuns: 40 },
    );
  });

  it.each([
    ['radius', 'byRadius'],
    ['crackRadius', 'byCrackRadius'],
    ['fluidRadius', 'byFluidRadius'],
  ] as const)('match finite differences in %s', (variable, derivative) => {
    for (const point of [0.02, 0.25, 0.6, 0.99]) {
      for (const ratio of [1.01, 2, 60]) {
        const radius = point * fluidRadius;
        const at = { elements: 8, radius, fluidRadius, crackRadius: ratio * fluidRadius };
        const step = 1e-6 * (variable === 'radius' ? fluidRadius : at[variable]);
        const [below, above] = [-step, step].map(
          (change) => influenceFunctions({ ...at, [variable]: at[variable] + change }).values,
        );
        const slope = above.map((value, k) => (value - below[k]) / (2 * step));
        const found = influenceFunctions(at)[derivative];
        expect(mismatch(found.slice(0, -1), slope.slice(0, -1))).toBeLessThan(1e-6);
        expect(mismatch(found, slope)).toBeLessThan(1e-6);
      }
    }
  });

  it('have no finite slope where the load jumps, or at the tip', () => {
    const at = { elements: 4, radius: 1, fluidRadius: 1, crackRadius: 2 };
    const { byRadius, byFluidRadius } = influenceFunctions(at);
    expect(byRadius.slice(0, 4).every(Number.isFinite)).toBe(true);
    expect([...byRadius.slice(4)]).toEqual([-Infinity, Infinity]);
    expect([...byFluidRadius.slice(4)]).toEqual([Infinity, -Infinity]);
    const atTip = influenceFunctions({ ...at, crackRadius: 1 });
    expect([...atTip.values]).toEqual([0, 0, 0, 0, 0, 0]);
    expect(atTip.byCrackRadius.every(Number.isNaN)).toBe(true);
  });

  it.each([
    [{ elements: 0 }, /whole number/],
    [{ elements: 2.5 }, /whole number/],
    [{ elements: 1e9 }, /whole number/],
    [{ radius: 1.5 }, /radius must be from 0/],
    [{ radius: NaN }, /radius must be from 0/],
    [{ fluidRadius: 0 }, /radii must be finite/],
    [{ crackRadius: 0.9 }, /radii must be finite/],
    [{ crackRadius: Infinity }, /radii must be finite/],
  ])('refuse %o', (change, message) => {
    const at = { elements: 4, radius: 0.5, fluidRadius: 1, crackRadius: 2 };
    expect(() => influenceFunctions({ ...at, ...change })).toThrow(message);
  });
});
