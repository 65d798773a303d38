import { type Mesh, multiplyVector } from '@hydrofront/numerics';
import type { Compliance, Crack, ElasticityKernel } from '../kernel.js';
import { innerIntegrals, type InnerWeight, PENNY, PLANE } from './inner-integral.js';
import { type LagPanel, LagPanels, partialWeights } from './lag-panels.js';
import { PANEL_POINTS } from './panel.js';

/** A penny crack in an infinite body: w(r) = 8/(πE′)·∫ᵣᵃ g/√(z² − r²) dz, K = 2·g(a)/√(πa). */
export const sneddonKernel: ElasticityKernel = {
  name: 'sneddon',
  discretize: (mesh, points) => new SneddonCompliance(mesh, points, PENNY),
};

/**
 * A crack of half-length a in plane strain, loaded alike on both wings. The penny crack's formulas
 * hold with g(z) = z·∫₀ᶻ p/√(z² − y²) dy.
 */
export const planeStrainKernel: ElasticityKernel = {
  name: 'plane-strain',
  discretize: (mesh, points) => new SneddonCompliance(mesh, points, PLANE),
};

const openingScale = (crack: Crack): number =>
  (8 * crack.fluidRadius) / (Math.PI * crack.planeStrainModulus);

const intensityScale = (crack: Crack): number =>
  2 * Math.sqrt(crack.fluidRadius / (Math.PI * (1 + crack.relativeLag)));

class SneddonCompliance implements Compliance {
  readonly #pointCount: number;
  readonly #columns: number;
  readonly #panels: LagPanels;
  readonly #atTip = new Float64Array(PANEL_POINTS);
  readonly #toTip = new Float64Array(PANEL_POINTS);
  readonly #inner = new Float64Array(PANEL_POINTS);
  readonly #whole: Float64Array;
  readonly #partial: Float64Array;
  /** The tip that `#atTip` and `#toTip` are for. */
  #tip = NaN;

  constructor(mesh: Mesh, points: Float64Array, factor: InnerWeight) {
    this.#pointCount = points.length;
    this.#whole = new Float64Array(points.length);
    this.#partial = new Float64Array(points.length);
    this.#columns = mesh.nodes.length + 1;
    this.#panels = new LagPanels(
      mesh,
      (base, offset) => innerIntegrals(mesh, base, offset, factor),
      points,
    );
  }

  respond(crack: Crack, load: Float64Array, response: Float64Array): void {
    const { panel, before, kernel } = this.#locateTip(crack);
    const inner = this.#inner;
    const whole = this.#whole;
    const partial = this.#partial;
    multiplyVector(panel.innerRows.entries, load, inner);
    let innerAtTip = 0;
    for (let j = 0; j < PANEL_POINTS; j++) {
      innerAtTip += this.#atTip[j] * inner[j];
      inner[j] *= this.#toTip[j];
    }
    multiplyVector(before, load, whole);
    if (crack.relativeLag > 0) multiplyVector(kernel, inner, partial);
    else partial.fill(0);
    const scale = openingScale(crack);
    for (let row = 0; row < whole.length; row++)
      response[row] = scale * (whole[row] + partial[row]);
    response[this.#pointCount] = intensityScale(crack) * innerAtTip;
  }

  influence(crack: Crack, matrix: Float64Array): void {
    const lag = this.#locateTip(crack);
    const lastRow = lag.before.length;
    matrix.set(lag.before);
    this.#panels.add(lag, this.#toTip, matrix, openingScale(crack));
    matrix.fill(0, lastRow);
    lag.panel.accumulate(this.#atTip, matrix, lastRow);
    const intensity = intensityScale(crack);
    for (let i = lastRow; i < lastRow + this.#columns; i++) matrix[i] *= intensity;
  }

  openingInLag(crack: Crack, load: Float64Array, fraction: number): number {
    if (!(fraction >= 0 && fraction <= 1)) {
      throw new RangeError(`The fraction of the lag must be from 0 to 1: ${fraction}`);
    }
    const tip = tipCoordinate(crack);
    if (fraction === 1) return 0;
    // The weights' change of variable needs a gap; one this small changes no digit.
    const gap = -Math.max(fraction, 1e-30) * crack.relativeLag;
    const weights = new Float64Array(PANEL_POINTS);
    let sum = 0;
    for (const { panel } of this.#panels.upTo(tip)) {
      const reach = tip <= panel.to ? (1 - fraction) * crack.relativeLag : undefined;
      panel.outerWeights(gap, Math.min(tip, panel.to), weights, reach);
      for (let j = 0; j < PANEL_POINTS; j++) {
        if (weights[j] !== 0) sum += weights[j] * dot(panel.inner[j], 0, load);
      }
    }
    return openingScale(crack) * sum;
  }

  #locateTip(crack: Crack): LagPanel {
    const tip = tipCoordinate(crack);
    const lag = this.#panels.at(tip);
    if (tip === this.#tip) return lag;
    this.#tip = tip;
    const { from, to } = lag.panel;
    partialWeights((tip - from) / (to - from), this.#atTip, this.#toTip);
    return lag;
  }
}

function tipCoordinate({ relativeLag }: Crack): number {
  if (!(relativeLag >= 0 && relativeLag < Infinity)) {
    throw new RangeError(`The lag must be finite and not negative: ${relativeLag}`);
  }
  return Math.sqrt(relativeLag);
}

function dot(matrix: Float64Array, start: number, vector: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < vector.length; k++) sum += matrix[start + k] * vector[k];
  return sum;
}
