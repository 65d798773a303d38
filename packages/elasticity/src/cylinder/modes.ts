/**
 * Modes of Sneddon's inner integral g on a unit crack: e_k = √(4k + 3)·P_{2k+1}, orthonormal on
 * [0, 1]. Each opens an infinite body by e_k(√(1 − r²)) times a constant, with the exact tip.
 */
export class Modes {
  readonly count: number;
  /** e_k(1), which sets K_I. */
  readonly atTip: Float64Array;
  readonly #openingScales: Float64Array;
  /** P_{n+2} = (slope·x² − shift)·P_n − fall·P_{n−2}, for n = 2k + 1. */
  readonly #slope: Float64Array;
  readonly #shift: Float64Array;
  readonly #fall: Float64Array;

  constructor(count: number) {
    const each = (term: (n: number) => number): Float64Array =>
      Float64Array.from({ length: count }, (_, k) => term(2 * k + 1));
    const slope = (n: number): number => ((2 * n + 1) * (2 * n + 3)) / ((n + 1) * (n + 2));
    const fall = (n: number): number => (slope(n) * n * (n - 1)) / (4 * n * n - 1);
    this.count = count;
    this.atTip = each((n) => Math.sqrt(2 * n + 1));
    this.#slope = each(slope);
    this.#fall = each(fall);
    this.#shift = each((n) => slope(n) - fall(n) - 1);
    let ratio = 1;
    this.#openingScales = each((n) => Math.sqrt(2 * n + 1) * (ratio *= n > 1 ? (1 - n) / n : 1));
  }

  /** Each e_k(t). */
  values(t: number): Float64Array {
    const values = new Float64Array(this.count);
    this.#write(t, this.atTip, values, 0);
    return values;
  }

  /** Writes each ∫ᵣ¹ e_k/√(t² − r²) dt from `start` on, where `depth` is √(1 − r²). */
  writeOpenings(depth: number, out: Float64Array, start: number): void {
    this.#write(depth, this.#openingScales, out, start);
  }

  #write(x: number, scales: Float64Array, out: Float64Array, start: number): void {
    const slope = this.#slope;
    const shift = this.#shift;
    const fall = this.#fall;
    for (let k = 0, value = x, before = 0; k < scales.length; k++) {
      out[start + k] = scales[k] * value;
      const next = (slope[k] * x * x - shift[k]) * value - fall[k] * before;
      before = value;
      value = next;
    }
  }
}
