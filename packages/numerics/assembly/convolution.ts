// AssemblyScript. Points are laid out as in fourier.ts. An inverse transform is the forward one
// with real and imaginary parts exchanged.
import { add, put, sub, transform } from './fourier';

// inline
function clear(line: usize, first: usize, end: usize): void {
  const zero = i32x4.splat(0);
  for (let at = line + 32 * first; at < line + 32 * end; at += 32) put(at, zero, zero);
}

/** Exchanges lanes with points, for the real or the imaginary parts of one square block. */
// inline
function transpose<T>(from: usize, to: usize): void {
  const a = v128.load(from);
  const b = v128.load(from, 32);
  if (sizeof<T>() == 8) {
    v128.store(to, v128.shuffle<f64>(a, b, 0, 2));
    v128.store(to, v128.shuffle<f64>(a, b, 1, 3), 32);
  } else {
    const c = v128.load(from, 64);
    const d = v128.load(from, 96);
    const lowAb = v128.shuffle<f32>(a, b, 0, 4, 1, 5);
    const lowCd = v128.shuffle<f32>(c, d, 0, 4, 1, 5);
    const highAb = v128.shuffle<f32>(a, b, 2, 6, 3, 7);
    const highCd = v128.shuffle<f32>(c, d, 2, 6, 3, 7);
    v128.store(to, v128.shuffle<f64>(lowAb, lowCd, 0, 2));
    v128.store(to, v128.shuffle<f64>(lowAb, lowCd, 1, 3), 32);
    v128.store(to, v128.shuffle<f64>(highAb, highCd, 0, 2), 64);
    v128.store(to, v128.shuffle<f64>(highAb, highCd, 1, 3), 96);
  }
}

/** Convolves `grid` in place. src/fourier/simd-convolution.ts lays out the memory. */
// prettier-ignore
function convolve<T>(
  grid: usize, columns: usize, rows: usize, width: usize, height: usize,
  symbol: usize, rowRoots: usize, columnRoots: usize,
  line: usize, spare: usize, bands: usize, bandBytes: usize,
): void {
  const lanes: usize = 16 / sizeof<T>();
  const block: usize = 32 * lanes;
  const rowBytes = columns * sizeof<T>();
  const strips = (rowBytes + 31) / 32;
  const half = height / 2;
  const bandCount = half / lanes + 1;
  const both = line + spare;
  clear(grid + rows * rowBytes, 0, 1);

  // Down the columns, two real ones to a complex one. A band holds one frequency in each lane.
  for (let strip: usize = 0; strip < strips; strip++) {
    for (let y: usize = 0, at = grid + 32 * strip; y < rows; y++, at += rowBytes) {
      put(line + 32 * y, v128.load(at), v128.load(at, 16));
    }
    clear(line, rows, height);
    const found = transform<T>(line, spare, height, columnRoots);
    for (let k: usize = 0; k < bandCount * lanes; k++) {
      const own = found + 32 * min(k, half);
      const mirror = own == found ? found : 2 * found + 32 * height - own;
      const a = v128.load(own), b = v128.load(own, 16);
      const c = v128.load(mirror), d = v128.load(mirror, 16);
      const to = bands + (k / lanes) * bandBytes + 2 * block * strip + 32 * (k % lanes);
      put(to, add<T>(a, c), sub<T>(b, d));
      put(to + block, add<T>(b, d), sub<T>(c, a));
    }
  }

  // Along each band and back, while it is in the cache.
  for (let index: usize = 0; index < bandCount; index++, symbol += 16 * (width / 2 + 1)) {
    const band = bands + index * bandBytes;
    for (let at: usize = 0; at < 32 * columns; at += block) {
      transpose<T>(band + at, line + at);
      transpose<T>(band + at + 16, line + at + 16);
    }
    clear(line, columns, width);
    const found = transform<T>(line, spare, width, rowRoots);
    for (let k: usize = 0, at = found; k < width; k++, at += 32) {
      const factor = v128.load(symbol + 16 * min(k, width - k));
      put(at, v128.mul<T>(factor, v128.load(at, 16)), v128.mul<T>(factor, v128.load(at)));
    }
    const back = transform<T>(found, both - found, width, rowRoots);
    clear(back, columns, 2 * lanes * strips);
    for (let at: usize = 0; at < 2 * block * strips; at += block) {
      transpose<T>(back + at + 16, band + at);
      transpose<T>(back + at, band + at + 16);
    }
  }

  // Back up the columns. The last strip spills into the next row, so it goes first.
  for (let strip = strips; strip-- > 0; ) {
    for (let k: usize = 0; k <= half; k++) {
      const from = bands + (k / lanes) * bandBytes + 2 * block * strip + 32 * (k % lanes);
      const a = v128.load(from), b = v128.load(from, 16);
      const c = v128.load(from + block), d = v128.load(from + block, 16);
      put(line + 32 * (height - k), sub<T>(c, b), add<T>(a, d));
      put(line + 32 * k, add<T>(b, c), sub<T>(a, d));
    }
    const back = transform<T>(line, spare, height, columnRoots);
    for (let y: usize = 0, at = grid + 32 * strip; y < rows; y++, at += rowBytes) {
      put(at, v128.load(back + 32 * y, 16), v128.load(back + 32 * y));
    }
  }
}

/** Rounds to f32 in place, after a division that keeps any values in range. Returns the divisor. */
function narrow(grid: usize, count: usize): f64 {
  clear(grid + 8 * count, 0, 1);
  let low = f64x2.splat(1e-300);
  let high = low;
  for (let at = grid; at < grid + 8 * count; at += 32) {
    low = f64x2.pmax(low, f64x2.abs(v128.load(at)));
    high = f64x2.pmax(high, f64x2.abs(v128.load(at, 16)));
  }
  high = f64x2.pmax(low, high);
  const largest = max(f64x2.extract_lane(high, 0), f64x2.extract_lane(high, 1));
  const scale = f64x2.splat(1 / largest);
  for (let i: usize = 0; i < count; i += 2) {
    const pair = f32x4.demote_f64x2_zero(f64x2.mul(scale, v128.load(grid + 8 * i)));
    v128.store64_lane(grid + 4 * i, pair, 0);
  }
  return largest;
}

function widen(grid: usize, count: usize, factor: f64): void {
  const scale = f64x2.splat(factor);
  for (let i = count + (count % 2); i > 0;) {
    i -= 2;
    const pair = f64x2.promote_low_f32x4(v128.load64_zero(grid + 4 * i));
    v128.store(grid + 8 * i, f64x2.mul(scale, pair));
  }
}

// prettier-ignore
export function convolveGrid(
  single: bool, grid: usize, columns: usize, rows: usize, width: usize, height: usize,
  symbol: usize, rowRoots: usize, columnRoots: usize,
  line: usize, spare: usize, bands: usize, bandBytes: usize,
): void {
  if (single) {
    const scale = narrow(grid, columns * rows);
    convolve<f32>(
      grid, columns, rows, width, height, symbol, rowRoots, columnRoots, line, spare, bands, bandBytes,
    );
    widen(grid, columns * rows, scale);
  } else {
    convolve<f64>(
      grid, columns, rows, width, height, symbol, rowRoots, columnRoots, line, spare, bands, bandBytes,
    );
  }
}
