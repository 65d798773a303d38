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
    const { size: n, matrix: a } = this;
    for (let i = 0; i < n; i++) {
      let sum = 0;
      for (let j = i * n; j < (i + 1) * n; j++) sum += Math.abs(a[j]);
      if (!(sum > 0 && sum < Infinity)) return false;
      const scale = (this.#rowScales[i] = 1 / sum);
      for (let j = i * n; j < (i + 1) * n; j++) a[j] *= scale;
    }
    for (let k = 0; k < n; k++) {
      if (!this.#pivot(k)) return false;
      const top = k * n;
      const inverse = 1 / a[top + k];
      for (let row = top + n; row < n * n; row += n) {
        const factor = (a[row + k] *= inverse);
        for (let j = k + 1; j < n; j++) a[row + j] -= factor * a[top + j];
      }
    }
    return true;
  }

  /** Replaces the right-hand side by the solution. */
  solve(vector: Float64Array): void {
    const { size: n, matrix: a } = this;
    for (let i = 0; i < n; i++) vector[i] *= this.#rowScales[i];
    for (let i = 0; i < n; i++) {
      const pivot = this.#pivots[i];
      let value = vector[pivot];
      vector[pivot] = vector[i];
      for (let j = 0; j < i; j++) value -= a[i * n + j] * vector[j];
      vector[i] = value;
    }
    for (let i = n - 1; i >= 0; i--) {
      let value = vector[i];
      for (let j = i + 1; j < n; j++) value -= a[i * n + j] * vector[j];
      vector[i] = value / a[i * n + i];
    }
  }

  #pivot(k: number): boolean {
    const { size: n, matrix: a } = this;
    let best = k;
    let largest = 0;
    for (let i = k; i < n; i++) {
      const magnitude = Math.abs(a[i * n + k]);
      if (magnitude > largest) {
        largest = magnitude;
        best = i;
      }
    }
    this.#pivots[k] = best;
    if (best !== k) {
      for (let j = 0; j < n; j++) {
        const held = a[k * n + j];
        a[k * n + j] = a[best * n + j];
        a[best * n + j] = held;
      }
    }
    return largest > 0;
  }
}
