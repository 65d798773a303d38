/**
 * At most `count` times, in order, from the first to the last. They are evenly spread through the
 * list, so they keep the spacing that the user chose, linear or logarithmic.
 */
export function pickTimes(times: readonly number[], count: number): number[] {
  const sorted = times.toSorted((a, b) => a - b);
  if (sorted.length <= count) return sorted;
  const stride = (sorted.length - 1) / (count - 1);
  return Array.from({ length: count }, (_, index) => sorted[Math.round(index * stride)]);
}
