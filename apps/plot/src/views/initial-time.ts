import type { Profile } from '@hydrofront/solver';

/** A run is first shown at its end. One that ends closed is shown at its largest radius. */
export function initialTime(frames: readonly Pick<Profile, 'time' | 'crackRadius'>[]): number {
  if (frames.at(-1)?.crackRadius !== 0) return Infinity;
  const largest = frames.reduce((best, next) =>
    next.crackRadius > best.crackRadius ? next : best,
  );
  return largest.crackRadius > 0 ? largest.time : Infinity;
}
