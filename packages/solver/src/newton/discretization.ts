import type { Compliance, ElasticityKernel } from '@hydrofront/elasticity';
import { FlowGrid } from '@hydrofront/lubrication';
import type { Mesh } from '@hydrofront/numerics';

/** A mesh with the set-up that depends on nothing else. */
export interface Discretization {
  grid: FlowGrid;
  /** Its points are the grid's, then the centre, then the fluid front. */
  compliance: Compliance;
}

const MOST_CACHED = 8;
const caches = new WeakMap<ElasticityKernel, Map<string, Discretization>>();

/** Set-up costs as much as a solve, so runs share it. */
export function discretize(kernel: ElasticityKernel, mesh: Mesh): Discretization {
  const cache = caches.get(kernel) ?? new Map<string, Discretization>();
  caches.set(kernel, cache);
  const key = `${mesh.order}:${mesh.edges.join()}`;
  let found = cache.get(key);
  if (!found) {
    const grid = new FlowGrid(mesh);
    found = { grid, compliance: kernel.discretize(mesh, Float64Array.of(...grid.points, 0, 1)) };
    if (cache.size >= MOST_CACHED) cache.clear();
    cache.set(key, found);
  }
  return found;
}
