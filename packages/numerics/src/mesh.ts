import { LagrangeBasis } from './lagrange.js';

/** Continuous polynomial elements on [0, 1]. Element `e` owns nodes `e·order` to `(e+1)·order`. */
export class Mesh {
  readonly edges: Float64Array;
  readonly order: number;
  readonly elementCount: number;
  readonly nodes: Float64Array;
  /** The shape functions of one element, on [0, 1]. */
  readonly basis: LagrangeBasis;
  readonly #shapes: Float64Array;

  constructor(edges: ArrayLike<number>, order: number) {
    this.edges = Float64Array.from(edges);
    this.order = order;
    this.elementCount = edges.length - 1;
    if (!Number.isInteger(order) || order < 1) {
      throw new RangeError(`The element order must be a whole number from 1: ${order}`);
    }
    const rising = this.edges.every((edge, i) => i === 0 || edge > edges[i - 1]);
    if (edges[0] !== 0 || edges[this.elementCount] !== 1 || !rising) {
      throw new RangeError('Mesh edges must rise strictly from 0 to 1.');
    }
    // Chebyshev spacing keeps high orders well conditioned.
    const local = Array.from(
      { length: order + 1 },
      (_, i) => (1 + Math.sin(Math.PI * (i / order - 0.5))) / 2,
    );
    this.basis = new LagrangeBasis(local);
    this.#shapes = new Float64Array(order + 1);
    this.nodes = new Float64Array(this.elementCount * order + 1).fill(1);
    for (let node = 0; node < this.nodes.length - 1; node++) {
      const element = Math.floor(node / order);
      this.nodes[node] = edges[element] + this.size(element) * local[node % order];
    }
  }

  static uniform(elementCount: number, order: number): Mesh {
    const edges = Array.from({ length: elementCount + 1 }, (_, i) => i / elementCount);
    return new Mesh(edges, order);
  }

  size(element: number): number {
    return this.edges[element + 1] - this.edges[element];
  }

  /** The value at `position` of the field with these nodal values. */
  interpolate(nodal: ArrayLike<number>, position: number): number {
    let element = 0;
    while (element < this.elementCount - 1 && position >= this.edges[element + 1]) element++;
    const shapes = this.basis.values(
      (position - this.edges[element]) / this.size(element),
      this.#shapes,
    );
    let value = 0;
    for (let i = 0; i <= this.order; i++) value += shapes[i] * nodal[element * this.order + i];
    return value;
  }
}
