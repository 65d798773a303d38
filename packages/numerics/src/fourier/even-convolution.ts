import { type EvenSpectrum, halfCount } from './even-spectrum.js';
import { PlainConvolution } from './plain-convolution.js';
import { Arena, SimdConvolution } from './simd-convolution.js';
import { checkLength } from './transform.js';

/** Null once WebAssembly has been refused. */
let arena: Arena | null | undefined;

function loadArena(): Arena | null {
  try {
    return new Arena();
  } catch {
    return null;
  }
}

/**
 * Convolves a row-major grid, padded with zeros to the spectrum's periods. Nothing wraps around
 * if each period is at least twice the grid's size less two. Single precision is faster, and good
 * to about 10⁻⁶ of the largest input times the largest value of the spectrum.
 */
export class EvenConvolution {
  readonly #cells: number;
  readonly #method: PlainConvolution | SimdConvolution;

  constructor(
    columns: number,
    rows: number,
    spectrum: EvenSpectrum,
    precision: 'single' | 'double' = 'double',
  ) {
    const { width, height, values } = spectrum;
    checkLength(width);
    checkLength(height);
    const fits = (size: number, period: number): boolean =>
      Number.isInteger(size) && size >= 1 && size <= period;
    if (!fits(columns, width) || !fits(rows, height)) {
      throw new RangeError(`A grid of ${columns}×${rows} does not fit periods ${width}×${height}`);
    }
    if (values.length !== halfCount(width) * halfCount(height)) {
      throw new RangeError(`${values.length} values are not a spectrum of ${width}×${height}`);
    }
    this.#cells = columns * rows;
    if (arena === undefined) arena = loadArena();
    this.#method = arena
      ? new SimdConvolution(arena, columns, rows, spectrum, precision === 'single')
      : new PlainConvolution(columns, rows, spectrum);
  }

  /** `out` may be `input`. */
  apply(input: Float64Array, out: Float64Array): void {
    if (input.length !== this.#cells || out.length !== this.#cells) {
      throw new RangeError(
        `Expected arrays of ${this.#cells} cells, not ${input.length} and ${out.length}`,
      );
    }
    this.#method.apply(input, out);
  }
}
