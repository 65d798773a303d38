import type { Problem } from '@hydrofront/solver';

/** The relative jitter in a solve's results as its inputs vary, which comes of adaptive steps. */
export function solverNoise({ geometry, numerics }: Problem): number {
  // A planar front crosses cells, and its grid changes, at times that move with the inputs.
  if (geometry === 'planar') return 3e-3;
  // The staggered scheme has no tolerance, and its fronts cross the elements in jerks.
  if (numerics?.scheme === 'staggered') return 1e-3;
  return (numerics?.tolerance ?? 1e-3) / 10;
}
