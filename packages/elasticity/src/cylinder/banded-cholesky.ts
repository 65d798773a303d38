/** A symmetric positive definite matrix with `band` diagonals below the main one. */
export class BandedCholesky {
  readonly #size: number;
  readonly #band: number;
  /** Entry (i, j ≤ i) is at (i + 1)·band + j. */
  readonly #entries: Float64Array;

  constructor(size: number, band: number) {
    this.#size = size;
    this.#band = band;
    this.#entries = new Float64Array(size * (band + 1));
  }

  /** Entries above the diagonal follow by symmetry, and are passed over. */
  add(row: number, column: number, value: number): void {
    if (column <= row) this.#entries[(row + 1) * this.#band + column] += value;
  }

  /** Replaces the matrix by L, where L·Lᵀ is the matrix. */
  factor(): void {
    const [entries, band] = [this.#entries, this.#band];
    for (let i = 0; i < this.#size; i++) {
      const row = (i + 1) * band;
      const first = Math.max(0, i - band);
      for (let j = first; j <= i; j++) {
        const above = (j + 1) * band;
        let rest = entries[row + j];
        for (let k = first; k < j; k++) rest -= entries[row + k] * entries[above + k];
        entries[row + j] = j < i ? rest / entries[above + j] : Math.sqrt(rest);
      }
      if (!(entries[row + i] > 0)) throw new RangeError('The matrix is not positive definite.');
    }
  }

  /** Replaces f by L⁻¹·f. The dot product of two such vectors is fᵀ·A⁻¹·g. */
  halfSolve(vector: Float64Array): void {
    const [entries, band] = [this.#entries, this.#band];
    for (let i = 0; i < this.#size; i++) {
      const row = (i + 1) * band;
      let rest = vector[i];
      for (let k = Math.max(0, i - band); k < i; k++) rest -= entries[row + k] * vector[k];
      vector[i] = rest / entries[row + i];
    }
  }
}
