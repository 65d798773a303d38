import { gaussLegendre, LagrangeBasis, type Rows } from '@hydrofront/numerics';

/** The inner integral g at z = `base` + `offset`, for each unit load. */
export type InnerIntegrals = (base: number, offset: number) => Float64Array;

export const PANEL_POINTS = 12;
export const panelRule = gaussLegendre(PANEL_POINTS);
export const panelBasis = new LagrangeBasis(panelRule.points);

/** Panels that grow by this ratio resolve g to about 1e-11. */
export const PANEL_RATIO = 1.6;

/**
 * A stretch of Sneddon's outer integral, z = base + u² with u from `from` to `to`.
 * `base` is a mesh edge: g has a root singularity there, and is smooth in u.
 */
export class Panel {
  readonly base: number;
  readonly from: number;
  readonly to: number;
  /** g at each of the panel's points, for each unit load. */
  readonly inner: Float64Array[];
  /** The same numbers, as one matrix. */
  readonly innerRows: Rows;

  constructor(innerAt: InnerIntegrals, base: number, from: number, to: number) {
    this.base = base;
    this.from = from;
    this.to = to;
    const rows = Array.from(panelRule.points, (point) =>
      innerAt(base, (from + (to - from) * point) ** 2),
    );
    const columns = rows[0].length;
    const entries = new Float64Array(PANEL_POINTS * columns);
    rows.forEach((row, j) => entries.set(row, j * columns));
    this.innerRows = { entries, columns };
    this.inner = rows.map((_, j) => entries.subarray(j * columns, (j + 1) * columns));
  }

  /** (dz/dt)/√(z² − r²) at point `j`, with t from 0 to 1 across the panel and r = base − gap. */
  kernel(j: number, gap: number): number {
    const span = this.to - this.from;
    const u = this.from + span * panelRule.points[j];
    return (2 * u * span) / Math.sqrt((u * u + gap) * (u * u + 2 * this.base - gap));
  }

  /**
   * Weights on `inner` that give ∫ g/√(z² − r²) dz over z > r = base − gap, up to u = `end`.
   * Where no panel of this base follows, give `reach`, z − r at the end: end² + gap can cancel.
   */
  outerWeights(gap: number, end: number, weights: Float64Array, reach?: number): void {
    weights.fill(0);
    if (end <= this.from) return;
    const span = this.to - this.from;
    const distance = gap >= 0 ? Math.sqrt(this.from ** 2 + gap) : this.from - Math.sqrt(-gap);
    if (end === this.to && (gap === 0 || distance > span)) {
      for (let j = 0; j < PANEL_POINTS; j++)
        weights[j] = panelRule.weights[j] * this.kernel(j, gap);
    } else {
      this.#singularWeights(gap, end, weights, reach);
    }
  }

  /** u = c·sinh v, or c·cosh v when r lies past the base, turns dz/√(z − r) into 2u·dv. */
  #singularWeights(gap: number, end: number, weights: Float64Array, reach?: number): void {
    const c = Math.sqrt(Math.abs(gap));
    const [map, inverse] = gap > 0 ? [Math.sinh, Math.asinh] : [Math.cosh, Math.acosh];
    const lowest = gap > 0 ? 0 : 1;
    const first = inverse(Math.max(lowest, this.from / c));
    const last =
      gap < 0 && reach !== undefined
        ? Math.asinh(Math.sqrt(reach) / c)
        : inverse(Math.max(lowest, end / c));
    const length = last - first;
    const pieces = Math.ceil(length / 0.8);
    const shapes = new Float64Array(PANEL_POINTS);
    for (let piece = 0; piece < pieces; piece++) {
      for (let i = 0; i < PANEL_POINTS; i++) {
        const u = c * map(first + (length * (piece + panelRule.points[i])) / pieces);
        const weight =
          (2 * u * panelRule.weights[i] * length) / pieces / Math.sqrt(u * u + 2 * this.base - gap);
        panelBasis.values((u - this.from) / (this.to - this.from), shapes);
        for (let j = 0; j < PANEL_POINTS; j++) weights[j] += weight * shapes[j];
      }
    }
  }

  /** Adds Σⱼ weights[j]·inner[j] to the row of `matrix` that starts at `start`. */
  accumulate(weights: Float64Array, matrix: Float64Array, start: number): void {
    for (let j = 0; j < PANEL_POINTS; j += 4) {
      const [w0, w1, w2, w3] = [weights[j], weights[j + 1], weights[j + 2], weights[j + 3]];
      const g0 = this.inner[j];
      const g1 = this.inner[j + 1];
      const g2 = this.inner[j + 2];
      const g3 = this.inner[j + 3];
      for (let k = 0; k < g0.length; k++) {
        matrix[start + k] += w0 * g0[k] + w1 * g1[k] + w2 * g2[k] + w3 * g3[k];
      }
    }
  }
}
