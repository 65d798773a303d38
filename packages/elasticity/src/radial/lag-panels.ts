import type { Mesh } from '@hydrofront/numerics';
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

  constructor(mesh: Mesh, innerAt: InnerIntegrals, points: Float64Array) {
    if (!points.every((point) => point >= 0 && point <= 1)) {
      throw new RangeError('Points are fractions of the fluid radius, from 0 to 1.');
    }
    this.#innerAt = innerAt;
    this.#points = points;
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

  #extend(): void {
    const last = this.#panels[this.#panels.length - 1];
    const before = last.before.slice();
    addPanel(last, panelRule.weights, before);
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

const rowWeights = new Float64Array(PANEL_POINTS);

/** Adds the panel's share of the outer integral, under quadrature `weights`, to `matrix`. */
export function addPanel(lag: LagPanel, weights: Float64Array, matrix: Float64Array): void {
  const columns = lag.panel.inner[0].length;
  for (let row = 0; row * PANEL_POINTS < lag.kernel.length; row++) {
    for (let j = 0; j < PANEL_POINTS; j++) {
      rowWeights[j] = weights[j] * lag.kernel[row * PANEL_POINTS + j];
    }
    lag.panel.accumulate(rowWeights, matrix, row * columns);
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
