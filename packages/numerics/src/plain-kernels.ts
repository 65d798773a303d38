import type { Kernels } from './kernels.js';

/** Every sum runs in the same order as in assembly/kernels.ts, so both give the same digits. */
export const plainKernels: Kernels = {
  multiplyVector(matrix, vector, out) {
    const n = vector.length;
    for (let i = 0; i < out.length; i++) out[i] = dot(matrix, i * n, vector, 0, n);
  },

  addProduct(target, { entries, width, starts }, right, columns, scale) {
    const [to, from] = [target.entries, right.entries];
    for (let i = 0; i < starts.length; i++) {
      const row = i * target.columns;
      let used = width;
      while (used > 0 && entries[i * width + used - 1] === 0) used--;
      for (let k = 0; k < used; k++) {
        const weight = entries[i * width + k];
        const start = (starts[i] + k) * right.columns;
        for (let j = 0; j < columns; j++) to[row + j] += weight * from[start + j];
      }
      for (let j = 0; j < columns; j++) to[row + j] *= scale;
    }
  },

  factor(a, scales, pivots) {
    const n = scales.length;
    for (let i = 0; i < n; i++) {
      scales[i] = scaleRow(a, i * n, (i + 1) * n);
      if (scales[i] === 0) return false;
    }
    for (let k = 0; k < n; k++) {
      pivots[k] = pivot(a, n, k);
      if (pivots[k] < 0) return false;
      const top = k * n;
      const inverse = 1 / a[top + k];
      for (let row = top + n; row < n * n; row += n) {
        const multiple = (a[row + k] *= inverse);
        for (let j = k + 1; j < n; j++) a[row + j] -= multiple * a[top + j];
      }
    }
    return true;
  },

  substitute(a, vector) {
    const n = vector.length;
    for (let i = 0; i < n; i++) vector[i] -= dot(a, i * n, vector, 0, i);
    for (let i = n - 1; i >= 0; i--) {
      const diagonal = i * n + i;
      vector[i] = (vector[i] - dot(a, diagonal + 1, vector, i + 1, n - i - 1)) / a[diagonal];
    }
  },
};

function dot(a: Float64Array, i: number, b: Float64Array, j: number, length: number): number {
  const end = i + length;
  let [sum0, sum1, sum2, sum3] = [0, 0, 0, 0];
  for (; i + 4 <= end; i += 4, j += 4) {
    sum0 += a[i] * b[j];
    sum1 += a[i + 1] * b[j + 1];
    sum2 += a[i + 2] * b[j + 2];
    sum3 += a[i + 3] * b[j + 3];
  }
  let sum = sum0 + sum2 + (sum1 + sum3);
  for (; i < end; i++, j++) sum += a[i] * b[j];
  return sum;
}

/** Returns the scale, or 0 for a row that is zero or not finite. */
function scaleRow(a: Float64Array, start: number, end: number): number {
  let [even, odd, at] = [0, 0, start];
  for (; at + 2 <= end; at += 2) {
    even += Math.abs(a[at]);
    odd += Math.abs(a[at + 1]);
  }
  const sum = even + odd + (at < end ? Math.abs(a[at]) : 0);
  if (!(sum > 0 && sum < Infinity)) return 0;
  const scale = 1 / sum;
  for (let j = start; j < end; j++) a[j] *= scale;
  return scale;
}

/** Swaps the best row into place, and returns where it was: −1 if the column is zero. */
function pivot(a: Float64Array, n: number, k: number): number {
  let [best, largest] = [-1, 0];
  for (let i = k; i < n; i++) {
    const magnitude = Math.abs(a[i * n + k]);
    if (magnitude > largest) {
      largest = magnitude;
      best = i;
    }
  }
  for (let j = 0; best > k && j < n; j++) {
    const held = a[k * n + j];
    a[k * n + j] = a[best * n + j];
    a[best * n + j] = held;
  }
  return best;
}
