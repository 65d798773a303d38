import { gaussLegendre, LagrangeBasis, type Mesh } from '@hydrofront/numerics';

/** A mesh in r/ℓ with its quadrature points, and its shape functions at them. */
export class FlowGrid {
  readonly mesh: Mesh;
  readonly pointsPerElement: number;
  readonly points: Float64Array;
  readonly weights: Float64Array;
  /** For each point, the `order + 1` shape functions of its element. */
  readonly shapes: Float64Array;
  readonly shapeSlopes: Float64Array;
  /** For each point, the weights on its element's points that differentiate a field there. */
  readonly differences: Float64Array;
  readonly #pointBasis: LagrangeBasis;
  readonly #scratch: Float64Array;

  constructor(mesh: Mesh) {
    const count = mesh.order + 2;
    const rule = gaussLegendre(count);
    const pointBasis = new LagrangeBasis(rule.points);
    const total = mesh.elementCount * count;
    this.mesh = mesh;
    this.#pointBasis = pointBasis;
    this.#scratch = new Float64Array(count);
    this.pointsPerElement = count;
    this.points = new Float64Array(total);
    this.weights = new Float64Array(total);
    this.shapes = new Float64Array(total * (mesh.order + 1));
    this.shapeSlopes = new Float64Array(total * (mesh.order + 1));
    this.differences = new Float64Array(total * count);
    for (let q = 0; q < total; q++) {
      const element = Math.floor(q / count);
      const size = mesh.size(element);
      // Gauss points in u = √(1 − r/ℓ), in which a crack's opening is smooth at the tip.
      const top = Math.sqrt(1 - mesh.edges[element]);
      const span = size / (top + Math.sqrt(1 - mesh.edges[element + 1]));
      const drop = span * rule.points[q % count];
      const inside = drop * (2 * top - drop);
      const stretch = 2 * (top - drop) * span;
      this.points[q] = mesh.edges[element] + inside;
      this.weights[q] = rule.weights[q % count] * stretch;
      this.shapes.set(mesh.basis.values(inside / size), q * (mesh.order + 1));
      const slopes = mesh.basis.slopes(inside / size).map((slope) => slope / size);
      this.shapeSlopes.set(slopes, q * (mesh.order + 1));
      const differences = pointBasis.slopes(rule.points[q % count]).map((d) => d / stretch);
      this.differences.set(differences, q * count);
    }
  }

  /** The value at `position`, within `element`, of a field given at the points. */
  interpolate(field: Float64Array, element: number, position: number): number {
    const shapes = this.pointWeights(element, position);
    let value = 0;
    for (let i = 0; i < shapes.length; i++) value += shapes[i] * field[element * shapes.length + i];
    return value;
  }

  /** The weights on the element's points that interpolate there, valid until the next call. */
  pointWeights(element: number, position: number): Float64Array {
    const { edges } = this.mesh;
    const top = Math.sqrt(1 - edges[element]);
    const here = Math.sqrt(1 - position);
    const end = Math.sqrt(1 - edges[element + 1]);
    const share =
      ((position - edges[element]) * (top + end)) / (this.mesh.size(element) * (top + here));
    return this.#pointBasis.values(share, this.#scratch);
  }
}
