import { addProduct, type BandedRows, type Mesh } from '@hydrofront/numerics';
import {
  type InnerIntegrals,
  Panel,
  PANEL_POINTS,
  PANEL_RATIO,
  panelBasis,
  panelRule,
} from './panel.js';
import { wetPart } from './wet-part.js';

export interface LagPanel {
  panel: Panel;
  /** The outer integral from each point to the panel's start, for each unit load. */
  before: Float64Array;
  /** `panel.kernel` for each point and each of the panel's own points. */
  kernel: Float64Array;
}

/** Fixed panels beyond the fluid front, made when a crack first reaches them. */
export class LagPanels {
  readonly #innerAt: InnerIntegrals;
  readonly #points: Float64Array;
  readonly #panels: LagPanel[];
  readonly #weighted: BandedRows;

  constructor(mesh: Mesh, innerAt: InnerIntegrals, points: Float64Array) {
    if (!points.every((point) => point >= 0 && point <= 1)) {
      throw new RangeError('Points are fractions of the fluid radius, from 0 to 1.');
    }
    this.#innerAt = innerAt;
    this.#points = points;
    this.#weighted = {
      entries: new Float64Array(points.length * PANEL_POINTS),
      width: PANEL_POINTS,
      starts: new Int32Array(points.length),
    };
    const nearest = points.reduce(
      (least, point) => (point < 1 ? Math.min(least, 1 - point) : least),
      mesh.size(mesh.elementCount - 1),
    );
    this.#panels = [this.#create(0, 0.6 * Math.sqrt(nearest), wetPart(mesh, innerAt, points))];
  }

  /** The panel that holds z = 1 + u². */
  at(u: number): LagPanel {
    let index = 0;
    while (this.#panels[index].panel.to < u) {
      if (++index === this.#panels.length) this.#extend();
    }
    return this.#panels[index];
  }

  upTo(u: number): LagPanel[] {
    const last = this.at(u);
    return this.#panels.slice(0, this.#panels.indexOf(last) + 1);
  }

  /** Adds the panel's share of the outer integral, under quadrature `weights`, then scales. */
  add({ panel, kernel }: LagPanel, weights: Float64Array, matrix: Float64Array, scale = 1): void {
    const { entries } = this.#weighted;
    for (let row = 0; row < entries.length; row += PANEL_POINTS) {
      for (let j = 0; j < PANEL_POINTS; j++) entries[row + j] = weights[j] * kernel[row + j];
    }
    const { columns } = panel.innerRows;
    addProduct({ entries: matrix, columns }, this.#weighted, panel.innerRows, columns, scale);
  }

  #extend(): void {
    const last = this.#panels[this.#panels.length - 1];
    const before = last.before.slice();
    this.add(last, panelRule.weights, before);
    this.#panels.push(this.#create(last.panel.to, last.panel.to * PANEL_RATIO, before));
  }

  #create(from: number, to: number, before: Float64Array): LagPanel {
    const panel = new Panel(this.#innerAt, 1, from, to);
    const kernel = new Float64Array(this.#points.length * PANEL_POINTS);
    for (let i = 0; i < kernel.length; i++) {
      kernel[i] = panel.kernel(i % PANEL_POINTS, 1 - this.#points[Math.floor(i / PANEL_POINTS)]);
    }
    return { panel, before, kernel };
  }
}

/** meanShapes[k][j] is the mean of the j-th Lagrange polynomial from 0 to the k-th point. */
const meanShapes = Array.from(panelRule.points, (end) => {
  const mean = new Float64Array(PANEL_POINTS);
  panelRule.points.forEach((point, i) => {
    panelBasis.values(end * point).forEach((value, j) => (mean[j] += panelRule.weights[i] * value));
  });
  return mean;
});

/** For the tip at `t` of a panel: the weights that interpolate there, and that integrate to there. */
export function partialWeights(t: number, atTip: Float64Array, toTip: Float64Array): void {
  panelBasis.values(t, atTip);
  toTip.fill(0);
  for (let k = 0; k < PANEL_POINTS; k++) {
    const mean = meanShapes[k];
    for (let j = 0; j < PANEL_POINTS; j++) toTip[j] += t * atTip[k] * mean[j];
  }
}
