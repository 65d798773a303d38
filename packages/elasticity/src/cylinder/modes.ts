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
    this.#write(Float64Array.of(t), this.atTip, values);
    return values;
  }

  /** Writes a row of the modes' ∫ᵣ¹ e_k/√(t² − r²) dt for each depth, √(1 − r²). */
  writeOpenings(depths: Float64Array, out: Float64Array): void {
    this.#write(depths, this.#openingScales, out);
  }

  /** Writes each opening's ∫ r dr from this depth to the tip. */
  writeTipVolumes(depth: number, out: Float64Array): void {
    for (let k = 0, value = depth, before = 0; k < this.count; k++) {
      const n = 2 * k + 1;
      const next =
        (this.#slope[k] * depth * depth - this.#shift[k]) * value - this.#fall[k] * before;
      const moment =
        ((n + 1) * (next - value)) / (2 * n + 3) + (n * (value - before)) / (2 * n - 1);
      out[k] = (this.#openingScales[k] * moment) / (2 * n + 1);
      before = value;
      value = next;
    }
  }

  /** Two points at a time, since each term of one recurrence waits for the last. */
  #write(points: Float64Array, scales: Float64Array, out: Float64Array): void {
    const { count } = this;
    const [slope, shift, fall] = [this.#slope, this.#shift, this.#fall];
    for (let p = 0; p < points.length; p += 2) {
      const q = Math.min(p + 1, points.length - 1);
      let [one, other, oneBefore, otherBefore] = [points[p], points[q], 0, 0];
      const [oneSquare, otherSquare] = [one * one, other * other];
      for (let k = 0; k < count; k++) {
        out[p * count + k] = scales[k] * one;
        out[q * count + k] = scales[k] * other;
        const oneNext = (slope[k] * oneSquare - shift[k]) * one - fall[k] * oneBefore;
        const otherNext = (slope[k] * otherSquare - shift[k]) * other - fall[k] * otherBefore;
        oneBefore = one;
        otherBefore = other;
        one = oneNext;
        other = otherNext;
      }
    }
  }
}
