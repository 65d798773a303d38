import { type EvenSpectrum, halfCount } from './even-spectrum.js';
import { CONVOLUTION_BINARY } from './simd-binary.js';
import { rootsOfUnity } from './transform.js';

type Exports = WebAssembly.Exports & {
  memory: WebAssembly.Memory;
  convolveGrid: (...values: number[]) => void;
};

const PAGE_BYTES = 65536;
const POINT_BYTES = 32;

/** The one memory of all convolutions. It grows to fit the largest, and keeps nothing for any. */
export class Arena {
  readonly convolve: Exports['convolveGrid'];
  readonly #memory: WebAssembly.Memory;
  bytes: Uint8Array;

  /** Throws where WebAssembly or its SIMD is missing, or a page's policy refuses it. */
  constructor() {
    const binary = Uint8Array.from(atob(CONVOLUTION_BINARY), (letter) => letter.charCodeAt(0));
    const exports = new WebAssembly.Instance(new WebAssembly.Module(binary)).exports as Exports;
    this.convolve = exports.convolveGrid;
    this.#memory = exports.memory;
    this.bytes = new Uint8Array(this.#memory.buffer);
  }

  reserve(size: number): void {
    if (size <= this.bytes.length) return;
    this.#memory.grow(Math.ceil((size - this.bytes.length) / PAGE_BYTES));
    this.bytes = new Uint8Array(this.#memory.buffer);
  }
}

/** The spectrum by band, one frequency to a lane, then the roots along rows and along columns. */
function packTables(spectrum: EvenSpectrum, lanes: number): Uint8Array {
  const { width, height, values } = spectrum;
  const [across, down] = [halfCount(width), halfCount(height)];
  const rootsAt = Math.ceil(down / lanes) * lanes * across;
  const length = rootsAt + 2 * (width + height);
  const tables = lanes === 4 ? new Float32Array(length) : new Float64Array(length);
  const scale = 0.5 / (width * height);
  for (let y = 0; y < down; y++) {
    const start = (y - (y % lanes)) * across + (y % lanes);
    for (let x = 0; x < across; x++) tables[start + x * lanes] = scale * values[y * across + x];
  }
  tables.set(rootsOfUnity(width), rootsAt);
  tables.set(rootsOfUnity(height), rootsAt + 2 * width);
  return new Uint8Array(tables.buffer);
}

/** The convolution in WebAssembly. Each product copies its tables and its grid into the arena. */
export class SimdConvolution {
  readonly #arena: Arena;
  readonly #tables: Uint8Array;
  readonly #gridAt: number;
  readonly #cells: number;
  readonly #convolve: () => void;
  #grid: Float64Array = new Float64Array(0);

  constructor(
    arena: Arena,
    columns: number,
    rows: number,
    spectrum: EvenSpectrum,
    single: boolean,
  ) {
    const { width, height } = spectrum;
    const lanes = single ? 4 : 2;
    this.#arena = arena;
    this.#tables = packTables(spectrum, lanes);
    this.#cells = columns * rows;

    let end = 0;
    // Loops run up to one point past the end of a region.
    const take = (size: number): number => {
      const start = end;
      end += 64 * Math.ceil((size + POINT_BYTES) / 64);
      return start;
    };
    const paddedColumns = 2 * lanes * Math.ceil(columns / (2 * lanes));
    const lineBytes = POINT_BYTES * Math.max(width, height, paddedColumns);
    // The extra points keep a power of two from sending every band to the same cache lines.
    const bandBytes = POINT_BYTES * (paddedColumns + 2);
    const symbolAt = take(this.#tables.length);
    const columnRootsAt = this.#tables.length - (POINT_BYTES / lanes) * height;
    const rowRootsAt = columnRootsAt - (POINT_BYTES / lanes) * width;
    this.#gridAt = take(8 * this.#cells);
    const lines = [take(lineBytes), take(lineBytes)];
    const bandsAt = take(bandBytes * Math.ceil(halfCount(height) / lanes));
    arena.reserve(end);
    this.#convolve = arena.convolve.bind(
      undefined,
      ...[Number(single), this.#gridAt, columns, rows, width, height],
      ...[symbolAt, rowRootsAt, columnRootsAt, ...lines, bandsAt, bandBytes],
    );
  }

  apply(input: Float64Array, out: Float64Array): void {
    const { bytes } = this.#arena;
    // Growth of the memory empties every view of it.
    if (this.#grid.length === 0) {
      this.#grid = new Float64Array(bytes.buffer, this.#gridAt, this.#cells);
    }
    bytes.set(this.#tables);
    this.#grid.set(input);
    this.#convolve();
    out.set(this.#grid);
  }
}
