import { gaussLegendre, type Mesh } from '@hydrofront/numerics';

/** The factor f(y, z) in the inner integral: all that tells a penny crack from a plane one. */
export interface InnerWeight {
  at(y: number, z: number): number;
  /** The integral under a unit load from y = 1 to z, given `root` = √(z² − 1). */
  overLag(root: number, z: number): number;
}

export const PENNY: InnerWeight = { at: (y) => y, overLag: (root) => root };
export const PLANE: InnerWeight = { at: (_, z) => z, overLag: (root, z) => z * Math.atan(root) };

/**
 * Sneddon's g(z) = ∫₀ᶻ f·p(y)/√(z² − y²) dy for each unit load, in units of the fluid radius.
 * z = `base` + `offset` comes in two parts, so that its distance to a mesh edge keeps its digits.
 */
export function innerIntegrals(
  mesh: Mesh,
  base: number,
  offset: number,
  factor = PENNY,
): Float64Array {
  const { edges, order, basis } = mesh;
  const result = new Float64Array(mesh.nodes.length + 1);
  const shapes = new Float64Array(order + 1);
  const z = base + offset;
  for (let element = 0; element < mesh.elementCount; element++) {
    const toStart = base - edges[element] + offset;
    if (toStart <= 0) break;
    const toEnd = base - edges[element + 1] + offset;
    const size = mesh.size(element);
    // y = z − t² removes the singularity; t falls from `top` by `span` across the element.
    const top = Math.sqrt(toStart);
    const span = toEnd > 0 ? size / (top + Math.sqrt(toEnd)) : top;
    const { points, weights } = gaussLegendre(order + (span * span < 0.005 * z ? 4 : 10));
    for (let i = 0; i < points.length; i++) {
      const drop = span * points[i];
      const inside = drop * (2 * top - drop);
      const y = edges[element] + inside;
      const weight = (2 * span * weights[i] * factor.at(y, z)) / Math.sqrt(z + y);
      basis.values(inside / size, shapes);
      for (let k = 0; k <= order; k++) result[element * order + k] += weight * shapes[k];
    }
  }
  const beyondFluid = base - 1 + offset;
  if (beyondFluid > 0)
    result[mesh.nodes.length] = factor.overLag(Math.sqrt(beyondFluid * (z + 1)), z);
  return result;
}
