/** The integral of 1 − exp(−t/rampTime) over `duration` from `from`: the volume per unit rate. */
export function rampedDuration(from: number, duration: number, rampTime: number): number {
  if (rampTime === 0) return duration;
  // Written as a sum of positive terms: the direct form cancels early in the ramp.
  const x = duration / rampTime;
  const mean =
    x < 1e-3 ? (x / 2) * (1 - (x / 3) * (1 - (x / 4) * (1 - x / 5))) : 1 + Math.expm1(-x) / x;
  const reached = -Math.expm1(-from / rampTime);
  return duration * (reached + (1 - reached) * mean);
}
