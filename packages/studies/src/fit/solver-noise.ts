import type { Problem } from '@hydrofront/solver';

/** The relative jitter in a solve's results as its inputs vary, which comes of adaptive steps. */
export function solverNoise({ numerics }: Problem): number {
  // The staggered scheme has no tolerance, and its fronts cross the elements in jerks.
  if (numerics?.scheme === 'staggered') return 1e-3;
  return (numerics?.tolerance ?? 1e-3) / 10;
}
