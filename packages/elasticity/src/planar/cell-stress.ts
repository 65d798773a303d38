/**
 * The net pressure at an offset of (x, y) cells from a unit square opened by 1, with E′ = 1.
 * The usual sum of r/(xy) over the corners cancels far away, so both differences are rationalized.
 */
export function cellStress(x: number, y: number): number {
  const along = Math.max(Math.abs(x), Math.abs(y));
  const across = Math.min(Math.abs(x), Math.abs(y));
  if (along === 0) return Math.SQRT2 / Math.PI;
  const near = along - 0.5;
  const far = along + 0.5;
  const low = across - 0.5;
  const high = across + 0.5;
  const nearLow = Math.sqrt(near * near + low * low);
  const nearHigh = Math.sqrt(near * near + high * high);
  const farLow = Math.sqrt(far * far + low * low);
  const farHigh = Math.sqrt(far * far + high * high);
  const difference =
    across === 0
      ? farLow / far + nearLow / near
      : 2 *
        across *
        (far / (high * farLow + low * farHigh) + near / (high * nearLow + low * nearHigh));
  const sums = (near * farHigh + far * nearHigh) * (near * farLow + far * nearLow);
  return (-along * difference) / (4 * Math.PI * sums);
}
