import type { BandedRows, Kernels, Rows } from './kernels.js';
import { plainKernels } from './plain-kernels.js';
import { loadSimdKernels } from './simd-kernels.js';

let chosen: Kernels | undefined;

export const fastestKernels = (): Kernels => (chosen ??= loadSimdKernels() ?? plainKernels);

/** out = matrix·vector, for a row-major matrix. */
export function multiplyVector(
  matrix: Float64Array,
  vector: Float64Array,
  out: Float64Array,
): void {
  if (matrix.length !== vector.length * out.length) throw new RangeError(MISMATCH);
  fastestKernels().multiplyVector(matrix, vector, out);
}

/**
 * target = scale·(target + left·right), in the rows that `left` has and the first `columns` columns.
 * A band may reach past the last row of `right` only with zeros.
 */
export function addProduct(
  target: Rows,
  left: BandedRows,
  right: Rows,
  columns: number,
  scale = 1,
): void {
  const rows = left.starts.length;
  const fits =
    left.entries.length === rows * left.width &&
    target.entries.length >= rows * target.columns &&
    columns <= Math.min(target.columns, right.columns);
  if (!fits) throw new RangeError(MISMATCH);
  fastestKernels().addProduct(target, left, right, columns, scale);
}

const MISMATCH = 'The sizes of the matrices do not match.';
