import { cellStress } from './cell-stress.js';

function transform(re: Float64Array, im: Float64Array, at: number, step: number, n: number): void {
  for (let i = 1, j = 0; i < n; i++) {
    let bit = n >> 1;
    for (; j & bit; bit >>= 1) j ^= bit;
    j ^= bit;
    if (i >= j) continue;
    const [a, b] = [at + i * step, at + j * step];
    [re[a], re[b], im[a], im[b]] = [re[b], re[a], im[b], im[a]];
  }
  for (let half = 1; half < n; half *= 2) {
    const [turnCos, turnSin] = [Math.cos(Math.PI / half), Math.sin(Math.PI / half)];
    for (let k = 0, cos = 1, sin = 0; k < half; k++) {
      for (let i = k; i < n; i += 2 * half) {
        const a = at + i * step;
        const b = a + half * step;
        const x = cos * re[b] - sin * im[b];
        const y = cos * im[b] + sin * re[b];
        re[b] = re[a] - x;
        im[b] = im[a] - y;
        re[a] += x;
        im[a] += y;
      }
      const next = cos * turnCos - sin * turnSin;
      sin = sin * turnCos + cos * turnSin;
      cos = next;
    }
  }
}

/** Elasticity of a plane crack on square cells of size 1, with E′ = 1. Arrays are row-major. */
export class PlaneKernel {
  readonly self = cellStress(0, 0);
  readonly #columns: number;
  readonly #rows: number;
  readonly #width: number;
  readonly #height: number;
  readonly #re: Float64Array;
  readonly #im: Float64Array;
  readonly #spectrum: Float64Array;
  readonly #inverse: Float64Array;

  constructor(columns: number, rows: number) {
    this.#columns = columns;
    this.#rows = rows;
    const width = (this.#width = 2 ** Math.ceil(Math.log2(2 * columns)));
    const height = (this.#height = 2 ** Math.ceil(Math.log2(2 * rows)));
    this.#re = Float64Array.from({ length: width * height }, (_, at) => {
      const [x, y] = [at % width, Math.floor(at / width)];
      return cellStress(Math.min(x, width - x), Math.min(y, height - y));
    });
    this.#im = new Float64Array(width * height);
    this.#transform(this.#re, this.#im);
    this.#spectrum = this.#re.slice();
    const shift = 1 / Math.min(columns, rows);
    this.#inverse = this.#spectrum.map((value) => 1 / (Math.max(value, 0) + shift));
  }

  stress(opening: Float64Array, out: Float64Array): void {
    this.#convolve(this.#spectrum, opening, out);
  }

  estimateOpening(pressure: Float64Array, out: Float64Array): void {
    this.#convolve(this.#inverse, pressure, out);
  }

  #transform(re: Float64Array, im: Float64Array): void {
    for (let y = 0; y < this.#height; y++) transform(re, im, y * this.#width, 1, this.#width);
    for (let x = 0; x < this.#width; x++) transform(re, im, x, this.#width, this.#height);
  }

  #convolve(symbol: Float64Array, input: Float64Array, out: Float64Array): void {
    const [re, im, columns] = [this.#re.fill(0), this.#im.fill(0), this.#columns];
    for (let y = 0; y < this.#rows; y++) {
      re.set(input.subarray(y * columns, (y + 1) * columns), y * this.#width);
    }
    this.#transform(re, im);
    for (let i = 0; i < re.length; i++) {
      re[i] *= symbol[i] / re.length;
      im[i] *= symbol[i] / re.length;
    }
    this.#transform(im, re);
    for (let y = 0; y < this.#rows; y++) {
      out.set(re.subarray(y * this.#width, y * this.#width + columns), y * columns);
    }
  }
}
