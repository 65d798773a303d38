import { Mesh } from '@hydrofront/numerics';
import { hatIntegrals } from './hat-integrals.js';
import { LagPanels, partialWeights } from './lag-panels.js';
import { PANEL_POINTS } from './panel.js';

/** Building a table takes work in proportion to points·elements². */
const MAX_ELEMENTS = 2000;

export interface RadialFronts {
  /** ℓ, in m. */
  fluidRadius: number;
  /** a ≥ ℓ, in m. */
  crackRadius: number;
}

/**
 * The paper's A_k: the opening is w = 8/(πE′)·Σ values[k]·p[k]. Each point has one entry per node of
 * the uniform linear mesh on [0, ℓ], then one for a uniform load on the lag.
 *
 * Each derivative holds the other two of r, a and ℓ fixed. At r = ℓ, where the load may jump, the
 * last two entries of `byRadius` and `byFluidRadius` are infinite. At r = ℓ = a only `values` exists:
 * the derivatives are NaN.
 */
export interface InfluenceFunctions {
  /** A_k, in m. */
  values: Float64Array;
  /** ∂A_k/∂r. */
  byRadius: Float64Array;
  /** ∂A_k/∂a. */
  byCrackRadius: Float64Array;
  /** ∂A_k/∂ℓ, with all nodes moving in proportion to ℓ. */
  byFluidRadius: Float64Array;
}

/** The influence functions at fixed points r/ℓ. Build it once, and evaluate it as the fronts move. */
export class InfluenceTable {
  readonly #elements: number;
  readonly #points: Float64Array;
  readonly #panels: LagPanels;
  /** ∫ g/√(z² − r²) dz, then the same of ∂g/∂ℓ, for each point. */
  readonly #outer: Float64Array;

  /** `points` are fractions of the fluid radius, from 0 to 1. */
  constructor({ elements, points }: { elements: number; points: ArrayLike<number> }) {
    requireElements(elements);
    this.#elements = elements;
    this.#points = Float64Array.from(points);
    this.#panels = new LagPanels(
      Mesh.uniform(elements, 1),
      (base, offset) => hatIntegrals(elements, base, offset),
      this.#points,
    );
    this.#outer = new Float64Array(2 * points.length * (elements + 2));
  }

  /** New row-major arrays: entry k of point i is at i·(elements + 2) + k. */
  evaluate(fronts: RadialFronts): InfluenceFunctions {
    const lag = relativeLag(fronts);
    const columns = this.#elements + 2;
    const outer = this.#integrateTo(lag);
    const atTip = hatIntegrals(this.#elements, 1, lag);
    const [values, byRadius, byCrackRadius, byFluidRadius] = Array.from(
      { length: 4 },
      () => new Float64Array(this.#points.length * columns),
    );
    const { fluidRadius } = fronts;
    for (let row = 0; row < this.#points.length; row++) {
      const r = this.#points[row];
      const [start, end] = [row * columns, (row + 1) * columns];
      const tipKernel = 1 / Math.sqrt((1 - r + lag) * (1 + r + lag));
      if (r === 1) outer.set([Infinity, -Infinity], 2 * end - 2);
      for (let k = 0; k < columns; k++) {
        const value = outer[2 * start + k];
        const byFluid = outer[start + end + k];
        const byCrack = atTip[k] * tipKernel;
        values[start + k] = fluidRadius * value;
        byCrackRadius[start + k] = byCrack;
        byFluidRadius[start + k] = byFluid;
        // A is homogeneous of degree one in r, a and ℓ, and flat on the axis.
        byRadius[start + k] = r === 0 ? 0 : (value - byFluid - (1 + lag) * byCrack) / r;
      }
      if (tipKernel === Infinity) {
        for (const slope of [byRadius, byCrackRadius, byFluidRadius]) slope.fill(NaN, start, end);
      }
    }
    return { values, byRadius, byCrackRadius, byFluidRadius };
  }

  #integrateTo(lag: number): Float64Array {
    const tip = Math.sqrt(lag);
    const last = this.#panels.at(tip);
    this.#outer.set(last.before);
    if (lag > 0) {
      const { from, to } = last.panel;
      const toTip = new Float64Array(PANEL_POINTS);
      partialWeights((tip - from) / (to - from), new Float64Array(PANEL_POINTS), toTip);
      this.#panels.add(last, toTip, this.#outer);
    }
    return this.#outer;
  }
}

/** The influence functions at one `radius`, from 0 to ℓ. For many calls, use `InfluenceTable`. */
export function influenceFunctions(
  at: RadialFronts & { elements: number; radius: number },
): InfluenceFunctions {
  const { elements, radius, fluidRadius } = at;
  relativeLag(at);
  if (!(radius >= 0 && radius <= fluidRadius)) {
    throw new RangeError(`The radius must be from 0 to the fluid radius: ${radius}`);
  }
  return new InfluenceTable({ elements, points: [radius / fluidRadius] }).evaluate(at);
}

/** K_I = Σ entry[k]·p[k], with entries in √m for each node and then the lag. */
export function intensityFunctions(at: RadialFronts & { elements: number }): Float64Array {
  const { elements, fluidRadius, crackRadius } = at;
  requireElements(elements);
  const scale = (2 * fluidRadius) / Math.sqrt(Math.PI * crackRadius);
  return hatIntegrals(elements, 1, relativeLag(at))
    .subarray(0, elements + 2)
    .map((inner) => scale * inner);
}

function requireElements(elements: number): void {
  if (!(Number.isInteger(elements) && elements >= 1 && elements <= MAX_ELEMENTS)) {
    throw new RangeError(`Elements must be a whole number from 1 to ${MAX_ELEMENTS}: ${elements}`);
  }
}

function relativeLag({ fluidRadius, crackRadius }: RadialFronts): number {
  const lag = (crackRadius - fluidRadius) / fluidRadius;
  if (!(fluidRadius > 0 && lag >= 0 && lag < Infinity)) {
    throw new RangeError(
      `The radii must be finite, with 0 < fluid radius ≤ crack radius: ${fluidRadius}, ${crackRadius}`,
    );
  }
  return lag;
}
