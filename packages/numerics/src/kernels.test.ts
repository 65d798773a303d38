import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { Matrix, solve } from 'ml-matrix';
import { afterEach, describe, expect, it, vi } from 'vitest';
import type { Kernels } from './kernels.js';
import { plainKernels } from './plain-kernels.js';
import { addProduct, multiplyVector } from './products.js';
import { loadSimdKernels } from './simd-kernels.js';

const simd = loadSimdKernels()!;
const size = fc.integer({ min: 1, max: 40 });
const options = { seed: 5, numRuns: 40 };

const random = (length: number, seed: number) =>
  Float64Array.from({ length }, (_, i) => ((Math.sin(seed + i * i) * 1e4) % 2) / 2);
const asMatrix = (entries: Float64Array, columns: number) =>
  Matrix.from1DArray(entries.length / columns, columns, entries);

/** Runs both sets of kernels, which must agree in every digit, and with ml-matrix. */
function check(run: (kernels: Kernels) => Float64Array, expected: Matrix) {
  const found = run(simd);
  expect(found).toEqual(run(plainKernels));
  const miss = asMatrix(found, expected.columns).sub(expected).norm();
  expect(miss).toBeLessThanOrEqual(1e-10 * expected.norm());
}

function checkMultiply(rows: number, columns: number, seed: number) {
  const [matrix, vector] = [random(rows * columns, seed), random(columns, seed + 1)];
  const expected = asMatrix(matrix, columns).mmul(asMatrix(vector, 1));
  check((kernels) => {
    const out = new Float64Array(rows);
    kernels.multiplyVector(matrix, vector, out);
    return out;
  }, expected);
}

describe('the kernels', () => {
  afterEach(() => vi.unstubAllGlobals());

  it('multiply a vector', () => {
    fc.assert(fc.property(size, size, fc.nat(1e6), checkMultiply), options);
  });

  it('take a matrix larger than the WebAssembly memory', () => checkMultiply(800, 700, 1));

  it('add a banded product, and leave the other rows and columns', () => {
    const property = fc.property(size, size, size, fc.nat(1e6), (rows, width, columns, seed) => {
      const starts = Int32Array.from({ length: rows }, (_, i) => i % 3);
      const left = { entries: random(rows * width, seed), width, starts };
      const right = {
        entries: random((width + 2) * (columns + 1), seed + 1),
        columns: columns + 1,
      };
      const before = random((rows + 1) * (columns + 2), seed + 2);
      const dense = new Matrix(rows, width + 2);
      left.entries.forEach((entry, at) => {
        const row = Math.floor(at / width);
        dense.set(row, starts[row] + (at % width), entry);
      });
      const expected = asMatrix(before, columns + 2);
      const sum = dense
        .mmul(asMatrix(right.entries, right.columns))
        .subMatrix(0, rows - 1, 0, columns - 1)
        .add(expected.subMatrix(0, rows - 1, 0, columns - 1));
      check(
        (kernels) => {
          const target = { entries: before.slice(), columns: columns + 2 };
          kernels.addProduct(target, left, right, columns, 3);
          return target.entries;
        },
        expected.setSubMatrix(sum.mul(3), 0, 0),
      );
    });
    fc.assert(property, options);
  });

  it('factor and solve', () => {
    const property = fc.property(size, fc.nat(1e6), (n, seed) => {
      const [matrix, right] = [random(n * n, seed), random(n, seed + 1)];
      const expected = solve(asMatrix(matrix, n), asMatrix(right, 1));
      check((kernels) => {
        const [factors, scales, pivots] = [matrix.slice(), new Float64Array(n), new Int32Array(n)];
        expect(kernels.factor(factors, scales, pivots)).toBe(true);
        const vector = right.map((value, i) => value * scales[i]);
        pivots.forEach((pivot, i) => ([vector[i], vector[pivot]] = [vector[pivot], vector[i]]));
        kernels.substitute(factors, vector);
        return vector;
      }, expected);
    });
    fc.assert(property, options);
  });

  it('refuse sizes that do not match', () => {
    const [three, two] = [new Float64Array(3), new Float64Array(2)];
    expect(() => multiplyVector(three, two, two)).toThrow(RangeError);
    const rows = { entries: two, columns: 2 };
    const left = { entries: three, width: 2, starts: new Int32Array(1) };
    expect(() => addProduct(rows, left, rows, 2)).toThrow(RangeError);
  });

  it('work where WebAssembly is refused', async () => {
    vi.stubGlobal('WebAssembly', undefined);
    vi.resetModules();
    const fresh = await import('./products.js');
    const out = new Float64Array(1);
    fresh.multiplyVector(Float64Array.of(2, 3), Float64Array.of(5, 7), out);
    expect([...out]).toEqual([31]);
    expect(loadSimdKernels()).toBeUndefined();
  });

  it('are embedded as their source compiles', { timeout: 60_000 }, () => {
    const script = join(import.meta.dirname, '../assembly/embed.js');
    expect(() => execFileSync(process.execPath, [script, '--check'])).not.toThrow();
  });
});
