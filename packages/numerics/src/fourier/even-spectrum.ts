import { Transform } from './transform.js';

/** The Fourier transform of a periodic kernel that is even in x and in y, and so is real. */
export interface EvenSpectrum {
  /** The periods. Each is a product of 2, 3 and 5. */
  readonly width: number;
  readonly height: number;
  /** Row-major, for frequencies from zero to half of each period, both included. */
  readonly values: Float64Array;
}

/** How many entries of an even sequence differ. */
export function halfCount(period: number): number {
  return (period >> 1) + 1;
}

/** Asks `kernel` for offsets from zero to half of each period. */
export function evenSpectrum(
  width: number,
  height: number,
  kernel: (x: number, y: number) => number,
): EvenSpectrum {
  const [alongRows, alongColumns] = [new Transform(width), new Transform(height)];
  const [columns, rows] = [halfCount(width), halfCount(height)];
  const values = new Float64Array(columns * rows);
  for (let y = 0; y < rows; y++) {
    for (let x = 0; x < columns; x++) values[y * columns + x] = kernel(x, y);
  }
  transformLines(alongRows, values, rows, columns, 1);
  transformLines(alongColumns, values, columns, 1, columns);
  return { width, height, values };
}

/** An even line has a real transform, so two lines share one complex transform without mixing. */
function transformLines(
  transform: Transform,
  values: Float64Array,
  lines: number,
  lineStride: number,
  stride: number,
): void {
  const { points } = transform;
  const period = points.length >> 1;
  for (let line = 0; line < lines; line += 2) {
    const first = line * lineStride;
    const second = Math.min(line + 1, lines - 1) * lineStride;
    for (let i = 0; i < period; i++) {
      const at = Math.min(i, period - i) * stride;
      points[2 * i] = values[first + at];
      points[2 * i + 1] = values[second + at];
    }
    transform.run();
    for (let i = 0; 2 * i <= period; i++) {
      values[first + i * stride] = points[2 * i];
      values[second + i * stride] = points[2 * i + 1];
    }
  }
}
