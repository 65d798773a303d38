import fc from 'fast-check';
import { Matrix, solve } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { DenseLu } from './dense-lu.js';

const random = (rows: number, columns: number, seed: number) => {
  const numbers = fc.noBias(fc.integer({ min: -1e6, max: 1e6 }));
  const entries = fc.sample(numbers, { seed, numRuns: rows * columns });
  return Matrix.from1DArray(rows, columns, entries).div(1e6);
};

function solveBy(lu: DenseLu, entries: number[], right: number[]): number[] {
  lu.matrix.set(entries);
  expect(lu.factor()).toBe(true);
  const vector = Float64Array.from(right);
  lu.solve(vector);
  return [...vector];
}

describe('DenseLu', () => {
  it('agrees with ml-matrix, however the rows are scaled', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 25 }), fc.nat(1e6), (size, seed) => {
        const [matrix, right] = [random(size, size, seed), random(size, 1, seed + 1)];
        const expected = solve(matrix, right);
        const scales = random(size, 1, seed + 2)
          .to1DArray()
          .map((x) => 10 ** (100 * x));
        const found = solveBy(
          new DenseLu(size),
          matrix.mulColumnVector(scales).to1DArray(),
          right.mulColumnVector(scales).to1DArray(),
        );
        expect(Matrix.columnVector(found).sub(expected).norm() / expected.norm()).toBeLessThan(
          1e-10,
        );
      }),
      { seed: 3, numRuns: 50 },
    );
  });

  it('pivots past a zero diagonal, and can be filled again', () => {
    const lu = new DenseLu(2);
    expect(solveBy(lu, [0, 2, 4, 0], [2, 8])).toEqual([2, 1]);
    expect(solveBy(lu, [2, 0, 0, 4], [2, 8])).toEqual([1, 2]);
  });

  it.each([
    [[1, 2, 2, 4]],
    [[0, 0, 1, 1]],
    [[0, 1, 0, 2]],
    [[1, NaN, 0, 1]],
    [[1, 0, Infinity, 1]],
  ])('reports that %s cannot be factored', (entries) => {
    const lu = new DenseLu(2);
    lu.matrix.set(entries);
    expect(lu.factor()).toBe(false);
  });
});
