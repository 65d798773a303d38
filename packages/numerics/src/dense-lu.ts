import { fastestKernels } from './products.js';

/**
 * LU factors of a small dense matrix, in flat storage that is reused between solves.
 * It stands in for ml-matrix inside Newton loops, where that is several times slower.
 */
export class DenseLu {
  readonly size: number;
  /** Row-major. Fill it, then call `factor`, which overwrites it. */
  readonly matrix: Float64Array;
  readonly #rowScales: Float64Array;
  readonly #pivots: Int32Array;

  constructor(size: number) {
    this.size = size;
    this.matrix = new Float64Array(size * size);
    this.#rowScales = new Float64Array(size);
    this.#pivots = new Int32Array(size);
  }

  /** Scales the rows and factors with partial pivoting. False if singular or not finite. */
  factor(): boolean {
    return fastestKernels().factor(this.matrix, this.#rowScales, this.#pivots);
  }

  /** Replaces the right-hand side by the solution. */
  solve(vector: Float64Array): void {
    const n = this.size;
    if (vector.length !== n) throw new RangeError(`The right-hand side must have ${n} entries.`);
    for (let i = 0; i < n; i++) vector[i] *= this.#rowScales[i];
    for (let i = 0; i < n; i++) {
      const pivot = this.#pivots[i];
      const value = vector[pivot];
      vector[pivot] = vector[i];
      vector[i] = value;
    }
    fastestKernels().substitute(this.matrix, vector);
  }
}
