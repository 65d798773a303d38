import type { Mesh } from '@hydrofront/numerics';
import { Matrix } from 'ml-matrix';
import type { Crack, ElasticityKernel } from './kernel.js';

/**
 * The matrix that takes a load to its response, both laid out as `Compliance` describes.
 * `points` are fractions of the fluid radius.
 */
export function influenceMatrix(
  kernel: ElasticityKernel,
  crack: Crack,
  mesh: Mesh,
  points: ArrayLike<number>,
): Matrix {
  const [rows, columns] = [points.length + 1, mesh.nodes.length + 1];
  const entries = new Float64Array(rows * columns);
  kernel.discretize(mesh, Float64Array.from(points)).influence(crack, entries);
  return Matrix.from1DArray(rows, columns, entries);
}
