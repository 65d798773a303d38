/** A row-major matrix, with the length of its rows. */
export interface Rows {
  entries: Float64Array;
  columns: number;
}

/** A matrix whose row `i` is zero but for `width` entries from column `starts[i]`. */
export interface BandedRows {
  entries: Float64Array;
  width: number;
  starts: Int32Array;
}

/** The loops that take most of a solve. */
export interface Kernels {
  multiplyVector(matrix: Float64Array, vector: Float64Array, out: Float64Array): void;
  addProduct(target: Rows, left: BandedRows, right: Rows, columns: number, scale: number): void;
  /** Scales the rows, and factors in place. False if singular or not finite. */
  factor(matrix: Float64Array, scales: Float64Array, pivots: Int32Array): boolean;
  /** Solves with the factors, for a vector that is already scaled and permuted. */
  substitute(factors: Float64Array, vector: Float64Array): void;
}
