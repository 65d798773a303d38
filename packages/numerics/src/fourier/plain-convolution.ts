import { type EvenSpectrum, halfCount } from './even-spectrum.js';
import { Transform } from './transform.js';

/**
 * The convolution in JavaScript, always in double precision. An inverse transform is the forward
 * one with real and imaginary parts exchanged.
 */
export class PlainConvolution {
  readonly #columns: number;
  readonly #rows: number;
  readonly #spectrum: EvenSpectrum;
  readonly #alongRows: Transform;
  readonly #alongColumns: Transform;
  /** A complex row for each frequency down the columns, with an even number of columns. */
  readonly #bands: Float64Array;
  readonly #bandLength: number;

  constructor(columns: number, rows: number, spectrum: EvenSpectrum) {
    this.#columns = columns;
    this.#rows = rows;
    this.#spectrum = spectrum;
    this.#alongRows = new Transform(spectrum.width);
    this.#alongColumns = new Transform(spectrum.height);
    this.#bandLength = 2 * (columns + (columns % 2));
    this.#bands = new Float64Array(this.#bandLength * halfCount(spectrum.height));
  }

  apply(input: Float64Array, out: Float64Array): void {
    for (let x = 0; x < this.#columns; x += 2) this.#transformColumnPair(input, x);
    for (let k = 0; 2 * k <= this.#spectrum.height; k++) this.#filterBand(k);
    for (let x = 0; x < this.#columns; x += 2) this.#restoreColumnPair(out, x);
  }

  #transformColumnPair(input: Float64Array, x: number): void {
    const points = this.#alongColumns.points.fill(0);
    const bands = this.#bands;
    for (let y = 0, at = x; y < this.#rows; y++, at += this.#columns) {
      points[2 * y] = input[at];
      if (x + 1 < this.#columns) points[2 * y + 1] = input[at + 1];
    }
    this.#alongColumns.run();
    for (let own = 0, at = 2 * x; at < bands.length; own += 2, at += this.#bandLength) {
      const mirror = own && points.length - own;
      bands[at] = points[own] + points[mirror];
      bands[at + 1] = points[own + 1] - points[mirror + 1];
      bands[at + 2] = points[own + 1] + points[mirror + 1];
      bands[at + 3] = points[mirror] - points[own];
    }
  }

  #filterBand(band: number): void {
    const { width, height, values } = this.#spectrum;
    const points = this.#alongRows.points.fill(0);
    const start = band * this.#bandLength;
    const symbolAt = band * halfCount(width);
    const scale = 0.5 / (width * height);
    for (let i = 0; i < 2 * this.#columns; i++) points[i] = this.#bands[start + i];
    this.#alongRows.run();
    for (let k = 0; k < width; k++) {
      const factor = scale * values[symbolAt + Math.min(k, width - k)];
      const re = points[2 * k];
      points[2 * k] = factor * points[2 * k + 1];
      points[2 * k + 1] = factor * re;
    }
    this.#alongRows.run();
    for (let i = 0; i < 2 * this.#columns; i++) this.#bands[start + i] = points[i ^ 1];
  }

  #restoreColumnPair(out: Float64Array, x: number): void {
    const { points } = this.#alongColumns;
    const bands = this.#bands;
    for (let own = 0, at = 2 * x; at < bands.length; own += 2, at += this.#bandLength) {
      const mirror = own && points.length - own;
      points[mirror] = bands[at + 2] - bands[at + 1];
      points[mirror + 1] = bands[at] + bands[at + 3];
      points[own] = bands[at + 1] + bands[at + 2];
      points[own + 1] = bands[at] - bands[at + 3];
    }
    this.#alongColumns.run();
    for (let y = 0, at = x; y < this.#rows; y++, at += this.#columns) {
      out[at] = points[2 * y + 1];
      if (x + 1 < this.#columns) out[at + 1] = points[2 * y];
    }
  }
}
