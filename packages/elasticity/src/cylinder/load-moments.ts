import { gaussLegendre, type Mesh, type QuadratureRule, type Rows } from '@hydrofront/numerics';
import type { Modes } from './modes.js';

/** √(1 − r²/a²), at `gap` fluid radii inside the tip. */
export const depthAt = (gap: number, relativeLag: number): number =>
  Math.sqrt(gap * (2 + 2 * relativeLag - gap)) / (1 + relativeLag);

/** The modes of Sneddon's solution under a load: by reciprocity, its work on each mode's opening. */
export class LoadMoments {
  readonly #modes: Modes;
  /** A row of the modes' openings for each point, and a spare one. */
  readonly #openings: Float64Array;
  readonly #ofLag: Float64Array;
  readonly #lagRule: QuadratureRule;
  /** `gap` is 1 − r/ℓ, and `weights` are those of r·dr times each shape function. */
  readonly #points: { gap: number; firstNode: number; weights: Float64Array }[] = [];
  #wetArea = NaN;

  constructor(mesh: Mesh, modes: Modes) {
    this.#modes = modes;
    this.#ofLag = new Float64Array(modes.count);
    this.#lagRule = gaussLegendre(modes.count + 1);
    // In the angle φ with r/ℓ = cos φ, the openings are smooth at the tip.
    const angles = mesh.edges.map((edge) => 2 * Math.asin(Math.sqrt((1 - edge) / 2)));
    for (let element = 0; element < mesh.elementCount; element++) {
      const span = angles[element] - angles[element + 1];
      const rule = gaussLegendre(mesh.order + 1 + Math.ceil(0.7 * modes.count * span));
      rule.points.forEach((point, q) => {
        const angle = angles[element + 1] + span * point;
        const gap = 2 * Math.sin(angle / 2) ** 2;
        const weight = span * rule.weights[q] * Math.sin(angle) * (1 - gap);
        const shapes = mesh.basis.values((1 - mesh.edges[element] - gap) / mesh.size(element));
        const weights = shapes.map((shape) => shape * weight);
        this.#points.push({ gap, firstNode: element * mesh.order, weights });
      });
    }
    this.#openings = new Float64Array((this.#points.length + 1) * modes.count);
  }

  /** Moves the fluid front. */
  update(relativeLag: number): void {
    const modes = this.#modes;
    const openings = this.#openings;
    let start = 0;
    for (const { gap } of this.#points) {
      modes.writeOpenings(depthAt(gap + relativeLag, relativeLag), openings, start);
      start += modes.count;
    }
    this.#wetArea = 1 / (1 + relativeLag) ** 2;
    const front = depthAt(relativeLag, relativeLag);
    const { points, weights } = this.#lagRule;
    const lag = this.#ofLag.fill(0);
    for (let q = 0; q < points.length; q++) {
      modes.writeOpenings(front * points[q], openings, start);
      const weight = front * front * points[q] * weights[q];
      for (let k = 0; k < lag.length; k++) lag[k] += weight * openings[start + k];
    }
  }

  write(load: Float64Array, moments: Float64Array): void {
    const openings = this.#openings;
    const { count } = this.#modes;
    for (let k = 0; k < count; k++) moments[k] = load[load.length - 1] * this.#ofLag[k];
    let start = 0;
    for (const { firstNode, weights } of this.#points) {
      let force = 0;
      for (let i = 0; i < weights.length; i++) force += weights[i] * load[firstNode + i];
      force *= this.#wetArea;
      for (let k = 0; k < count; k++) moments[k] += force * openings[start++];
    }
  }

  /** Writes a row for each mode, with a column for each entry of a load. */
  writeMatrix({ entries, columns }: Rows): void {
    const openings = this.#openings;
    const { count } = this.#modes;
    entries.fill(0);
    let start = 0;
    for (const { firstNode, weights } of this.#points) {
      for (let k = 0; k < count; k++) {
        const opening = this.#wetArea * openings[start++];
        const first = k * columns + firstNode;
        for (let i = 0; i < weights.length; i++) entries[first + i] += opening * weights[i];
      }
    }
    for (let k = 0; k < count; k++) entries[(k + 1) * columns - 1] = this.#ofLag[k];
  }
}
