import type { BandedRows, Kernels, Rows } from './kernels.js';
import { plainKernels } from './plain-kernels.js';
import { SIMD_BINARY } from './simd-binary.js';

type Exports = WebAssembly.Exports &
  Record<keyof Kernels, (...values: number[]) => number> & { memory: WebAssembly.Memory };

/** The kernels touch up to this many numbers past the end of an array. */
const OVERRUN = 8;

/** Nothing where WebAssembly or its SIMD is missing, or a page's policy refuses it. */
export function loadSimdKernels(): Kernels | undefined {
  try {
    const bytes = Uint8Array.from(atob(SIMD_BINARY), (letter) => letter.charCodeAt(0));
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
    return new SimdKernels(exports as Exports);
  } catch {
    return undefined;
  }
}

/**
 * Each call copies its arrays into one memory of fixed size, and its result out. Nothing stays
 * there, so nothing can leak. Arrays that do not fit go to the plain kernels.
 */
class SimdKernels implements Kernels {
  readonly #exports: Exports;
  readonly #numbers: Float64Array;
  readonly #integers: Int32Array;
  readonly #room: number;

  constructor(exports: Exports) {
    this.#exports = exports;
    this.#numbers = new Float64Array(exports.memory.buffer);
    this.#integers = new Int32Array(exports.memory.buffer);
    this.#room = this.#numbers.length - OVERRUN;
  }

  multiplyVector(matrix: Float64Array, vector: Float64Array, out: Float64Array): void {
    const vectorAt = matrix.length;
    const outAt = vectorAt + vector.length;
    if (outAt + out.length > this.#room) return plainKernels.multiplyVector(matrix, vector, out);
    this.#numbers.set(matrix);
    this.#numbers.set(vector, vectorAt);
    this.#exports.multiplyVector(0, 8 * vectorAt, 8 * outAt, out.length, vector.length);
    this.#read(outAt, out);
  }

  addProduct(target: Rows, left: BandedRows, right: Rows, columns: number, scale: number): void {
    const leftAt = target.entries.length + OVERRUN;
    const rightAt = leftAt + left.entries.length;
    const startsAt = rightAt + right.entries.length + OVERRUN;
    const rows = left.starts.length;
    if (startsAt + rows > this.#room) {
      return plainKernels.addProduct(target, left, right, columns, scale);
    }
    this.#numbers.set(target.entries);
    this.#numbers.set(left.entries, leftAt);
    this.#numbers.set(right.entries, rightAt);
    this.#integers.set(left.starts, 2 * startsAt);
    this.#exports.addProduct(
      0,
      target.columns,
      8 * leftAt,
      left.width,
      8 * startsAt,
      rows,
      8 * rightAt,
      right.columns,
      columns,
      scale,
    );
    this.#read(0, target.entries);
  }

  factor(matrix: Float64Array, scales: Float64Array, pivots: Int32Array): boolean {
    const n = scales.length;
    const lowerAt = matrix.length + OVERRUN;
    const scalesAt = 2 * lowerAt;
    const weightsAt = scalesAt + n;
    const pivotsAt = weightsAt + n;
    if (pivotsAt + n > this.#room) return plainKernels.factor(matrix, scales, pivots);
    this.#numbers.set(matrix);
    if (!this.#exports.factor(0, n, 8 * scalesAt, 8 * pivotsAt, 8 * weightsAt, 8 * lowerAt)) {
      return false;
    }
    this.#read(0, matrix);
    this.#read(scalesAt, scales);
    for (let i = 0; i < n; i++) pivots[i] = this.#integers[2 * pivotsAt + i];
    return true;
  }

  substitute(factors: Float64Array, vector: Float64Array): void {
    const vectorAt = factors.length;
    if (vectorAt + vector.length > this.#room) return plainKernels.substitute(factors, vector);
    this.#numbers.set(factors);
    this.#numbers.set(vector, vectorAt);
    this.#exports.substitute(0, vector.length, 8 * vectorAt);
    this.#read(vectorAt, vector);
  }

  #read(at: number, out: Float64Array): void {
    const numbers = this.#numbers;
    // A view costs more than a short loop.
    if (out.length > 128) out.set(numbers.subarray(at, at + out.length));
    else for (let i = 0; i < out.length; i++) out[i] = numbers[at + i];
  }
}
