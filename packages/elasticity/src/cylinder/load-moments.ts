import {
  addProduct,
  type BandedRows,
  gaussLegendre,
  type Mesh,
  type Rows,
} from '@hydrofront/numerics';
import type { Modes } from './modes.js';

/** √(1 − r²/a²), at `gap` fluid radii inside the tip. */
export const depthAt = (gap: number, relativeLag: number): number =>
  Math.sqrt(gap * (2 + 2 * relativeLag - gap)) / (1 + relativeLag);

/** The modes of Sneddon's solution under a load: by reciprocity, its work on each mode's opening. */
export class LoadMoments {
  readonly #modes: Modes;
  /** 1 − r/ℓ at each quadrature point. */
  readonly #gaps: Float64Array;
  readonly #depths: Float64Array;
  /** For each node, the weights of r·dr times its shape function, at the points near it. */
  readonly #weights: BandedRows;
  /** A row of the modes for each point. */
  readonly #openings: Rows;
  /** A row of the modes for each entry of a load. */
  readonly #moments: Rows;
  readonly #ofLag: Float64Array;

  constructor(mesh: Mesh, modes: Modes) {
    const { count } = modes;
    const gaps: number[] = [];
    const starts = new Int32Array(mesh.nodes.length);
    const byNode = Array.from(starts, (): number[] => []);
    // In the angle φ with r/ℓ = cos φ, the openings are smooth at the tip.
    const angles = mesh.edges.map((edge) => 2 * Math.asin(Math.sqrt((1 - edge) / 2)));
    for (let element = 0; element < mesh.elementCount; element++) {
      const span = angles[element] - angles[element + 1];
      const rule = gaussLegendre(mesh.order + 1 + Math.ceil((0.7 * count + 3) * span));
      const first = element * mesh.order;
      starts.fill(gaps.length, first + 1, first + mesh.order + 1);
      rule.points.forEach((point, q) => {
        const angle = angles[element + 1] + span * point;
        const gap = 2 * Math.sin(angle / 2) ** 2;
        const weight = span * rule.weights[q] * Math.sin(angle) * (1 - gap);
        const shapes = mesh.basis.values((1 - mesh.edges[element] - gap) / mesh.size(element));
        shapes.forEach((shape, i) => byNode[first + i].push(shape * weight));
        gaps.push(gap);
      });
    }
    const width = Math.max(...byNode.map(({ length }) => length));
    this.#weights = { entries: new Float64Array(starts.length * width), starts, width };
    byNode.forEach((weights, node) => this.#weights.entries.set(weights, node * width));
    this.#modes = modes;
    this.#gaps = Float64Array.from(gaps);
    this.#depths = new Float64Array(gaps.length);
    this.#openings = { entries: new Float64Array(gaps.length * count), columns: count };
    this.#moments = { entries: new Float64Array((starts.length + 1) * count), columns: count };
    this.#ofLag = this.#moments.entries.subarray(starts.length * count);
  }

  /** Moves the fluid front. */
  update(relativeLag: number): void {
    const [modes, gaps, depths] = [this.#modes, this.#gaps, this.#depths];
    for (let p = 0; p < gaps.length; p++) depths[p] = depthAt(gaps[p] + relativeLag, relativeLag);
    modes.writeOpenings(depths, this.#openings.entries);
    this.#moments.entries.fill(0);
    const wetArea = 1 / (1 + relativeLag) ** 2;
    addProduct(this.#moments, this.#weights, this.#openings, modes.count, wetArea);
    modes.writeTipVolumes(depthAt(relativeLag, relativeLag), this.#ofLag);
  }

  write(load: Float64Array, moments: Float64Array): void {
    const { entries, columns: count } = this.#moments;
    for (let k = 0; k < count; k++) {
      let sum = 0;
      for (let i = 0; i < load.length; i++) sum += load[i] * entries[i * count + k];
      moments[k] = sum;
    }
  }

  /** Writes a row for each mode, with a column for each entry of a load. */
  writeMatrix({ entries, columns }: Rows): void {
    const { entries: moments, columns: count } = this.#moments;
    for (let k = 0; k < count; k++) {
      for (let i = 0; i < columns; i++) entries[k * columns + i] = moments[i * count + k];
    }
  }
}
