// AssemblyScript. `pnpm --filter @hydrofront/numerics embed` compiles it into src/simd-binary.ts.
// Every sum runs in the same order as in src/plain-kernels.ts, so both give the same digits.
// Pointers are in bytes, and so is every count named `…Bytes`.

/** target = scale·(target + Σₖ weights[k]·rows[k]), eight columns at a time. */
function combine(
  target: usize,
  targetBytes: usize,
  weights: usize,
  weightBytes: usize,
  rows: usize,
  rowBytes: usize,
  scale: f64,
): void {
  // The last eight may run past the end. Putting back what lay there is faster than a short loop.
  const end = target + targetBytes;
  const past0 = v128.load(end);
  const past1 = v128.load(end, 16);
  const past2 = v128.load(end, 32);
  const past3 = v128.load(end, 48);
  const scales = f64x2.splat(scale);
  for (; target < end; target += 64, rows += 64) {
    let sum0 = v128.load(target);
    let sum1 = v128.load(target, 16);
    let sum2 = v128.load(target, 32);
    let sum3 = v128.load(target, 48);
    for (let at = weights, row = rows; at < weights + weightBytes; at += 8, row += rowBytes) {
      const weight = v128.load64_splat(at);
      sum0 = f64x2.add(sum0, f64x2.mul(weight, v128.load(row)));
      sum1 = f64x2.add(sum1, f64x2.mul(weight, v128.load(row, 16)));
      sum2 = f64x2.add(sum2, f64x2.mul(weight, v128.load(row, 32)));
      sum3 = f64x2.add(sum3, f64x2.mul(weight, v128.load(row, 48)));
    }
    v128.store(target, f64x2.mul(scales, sum0));
    v128.store(target, f64x2.mul(scales, sum1), 16);
    v128.store(target, f64x2.mul(scales, sum2), 32);
    v128.store(target, f64x2.mul(scales, sum3), 48);
  }
  v128.store(end, past0);
  v128.store(end, past1, 16);
  v128.store(end, past2, 32);
  v128.store(end, past3, 48);
}

function dot(a: usize, b: usize, lengthBytes: usize): f64 {
  const end = a + lengthBytes;
  let low = f64x2.splat(0);
  let high = low;
  for (; a + 32 <= end; a += 32, b += 32) {
    low = f64x2.add(low, f64x2.mul(v128.load(a), v128.load(b)));
    high = f64x2.add(high, f64x2.mul(v128.load(a, 16), v128.load(b, 16)));
  }
  low = f64x2.add(low, high);
  let sum = f64x2.extract_lane(low, 0) + f64x2.extract_lane(low, 1);
  for (; a < end; a += 8, b += 8) sum += load<f64>(a) * load<f64>(b);
  return sum;
}

function swap(a: usize, b: usize): void {
  const held = load<f64>(a);
  store<f64>(a, load<f64>(b));
  store<f64>(b, held);
}

export function multiplyVector(matrix: usize, vector: usize, out: usize, m: i32, n: i32): void {
  for (let i = 0; i < m; i++) store<f64>(out + 8 * i, dot(matrix + 8 * i * n, vector, 8 * n));
}

export function addProduct(
  target: usize,
  targetColumns: i32,
  left: usize,
  width: i32,
  starts: usize,
  rows: i32,
  right: usize,
  rightColumns: i32,
  columns: i32,
  scale: f64,
): void {
  for (let i = 0; i < rows; i++, left += 8 * width, target += 8 * targetColumns) {
    let used = 8 * width;
    while (used > 0 && load<f64>(left + used - 8) == 0) used -= 8;
    const first = right + 8 * rightColumns * load<i32>(starts + 4 * i);
    combine(target, 8 * columns, left, used, first, 8 * rightColumns, scale);
  }
}

function scaleRow(row: usize, rowBytes: usize): f64 {
  const end = row + rowBytes;
  let sums = f64x2.splat(0);
  let at = row;
  for (; at + 16 <= end; at += 16) sums = f64x2.add(sums, f64x2.abs(v128.load(at)));
  let sum = f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
  if (at < end) sum += abs(load<f64>(at));
  if (!(sum > 0 && sum < Infinity)) return 0;
  combine(row, rowBytes, 0, 0, 0, 0, 1 / sum);
  return 1 / sum;
}

/** Crout's order, with L also kept transposed in `lower`, so that all the work is along rows. */
export function factor(
  a: usize,
  n: i32,
  scales: usize,
  pivots: usize,
  weights: usize,
  lower: usize,
): bool {
  const stride = 8 * n;
  for (let i = 0; i < n; i++) {
    const scale = scaleRow(a + i * stride, stride);
    if (scale == 0) return false;
    store<f64>(scales + 8 * i, scale);
  }
  for (let k = 0; k < n; k++) {
    const done = 8 * k;
    const row = a + k * stride;
    const column = lower + k * stride;
    for (let i = 0; i < k; i++) store<f64>(weights + 8 * i, -load<f64>(a + i * stride + done));
    for (let i = k; i < n; i++) store<f64>(column + 8 * i, load<f64>(a + i * stride + done));
    combine(column + done, stride - done, weights, done, lower + done, stride, 1);
    let best = k;
    let largest: f64 = 0;
    for (let i = k; i < n; i++) {
      const magnitude = abs(load<f64>(column + 8 * i));
      if (magnitude > largest) {
        largest = magnitude;
        best = i;
      }
    }
    if (largest == 0) return false;
    store<i32>(pivots + 4 * k, best);
    if (best != k) {
      for (let j = 0; j < stride; j += 8) swap(row + j, a + best * stride + j);
      for (let at = lower; at <= column; at += stride) swap(at + done, at + 8 * best);
    }
    const pivot = load<f64>(column + done);
    const inverse = 1 / pivot;
    store<f64>(row + done, pivot);
    for (let i = k + 1; i < n; i++) {
      const multiple = load<f64>(column + 8 * i) * inverse;
      store<f64>(column + 8 * i, multiple);
      store<f64>(a + i * stride + done, multiple);
    }
    for (let j = 0; j < done; j += 8) store<f64>(weights + j, -load<f64>(row + j));
    combine(row + done + 8, stride - done - 8, weights, done, a + done + 8, stride, 1);
  }
  return true;
}

export function substitute(a: usize, n: i32, vector: usize): void {
  for (let i = 0; i < n; i++) {
    const at = vector + 8 * i;
    store<f64>(at, load<f64>(at) - dot(a + 8 * i * n, vector, 8 * i));
  }
  for (let i = n - 1; i >= 0; i--) {
    const at = vector + 8 * i;
    const diagonal = a + 8 * (i * n + i);
    const known = dot(diagonal + 8, at + 8, 8 * (n - i - 1));
    store<f64>(at, (load<f64>(at) - known) / load<f64>(diagonal));
  }
}
