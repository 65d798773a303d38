/** The polynomials that are 1 at one node and 0 at the others. */
export class LagrangeBasis {
  readonly nodes: Float64Array;
  readonly #scales: Float64Array;

  constructor(nodes: ArrayLike<number>) {
    this.nodes = new Float64Array(nodes);
    this.#scales = new Float64Array(nodes.length).fill(1);
    for (let j = 0; j < nodes.length; j++) {
      for (let k = 0; k < nodes.length; k++) if (k !== j) this.#scales[j] /= nodes[j] - nodes[k];
    }
  }

  /** Writes each polynomial's value at `x` into `out`. */
  values(x: number, out: Float64Array = new Float64Array(this.nodes.length)): Float64Array {
    const { nodes } = this;
    const scales = this.#scales;
    let product = 1;
    for (let j = 0; j < nodes.length; j++) {
      out[j] = product * scales[j];
      product *= x - nodes[j];
    }
    product = 1;
    for (let j = nodes.length - 1; j >= 0; j--) {
      out[j] *= product;
      product *= x - nodes[j];
    }
    return out;
  }

  /** Each polynomial's derivative at `x`. */
  slopes(x: number): Float64Array {
    return this.#scales.map((scale, j) => {
      let value = scale;
      let slope = 0;
      for (let k = 0; k < this.nodes.length; k++) {
        if (k === j) continue;
        slope = slope * (x - this.nodes[k]) + value;
        value *= x - this.nodes[k];
      }
      return slope;
    });
  }
}
