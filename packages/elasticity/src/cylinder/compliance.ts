import type { Mesh } from '@hydrofront/numerics';
import type { Compliance, Crack } from '../kernel.js';
import { sneddonKernel } from '../radial/sneddon.js';
import { Correction } from './correction.js';
import type { Modes } from './modes.js';
import { type Relief, SPAN } from './relief.js';

/** Sneddon's response, corrected by as many modes as the crack's size calls for. */
export class CylinderCompliance implements Compliance {
  readonly #infinite: Compliance;
  readonly #radius: number;
  readonly #relief: Relief;
  readonly #mesh: Mesh;
  readonly #points: Float64Array;
  readonly #corrections = new Map<Modes, Correction>();
  /** The crack radius that the last correction's gain is for. */
  #crackRadius = NaN;

  constructor(radius: number, relief: Relief, mesh: Mesh, points: Float64Array) {
    this.#infinite = sneddonKernel.discretize(mesh, points);
    this.#radius = radius;
    this.#relief = relief;
    this.#mesh = mesh;
    this.#points = points.slice();
  }

  respond(crack: Crack, load: Float64Array, response: Float64Array): void {
    this.#infinite.respond(crack, load, response);
    this.#correction(crack).addResponse(load, response);
  }

  influence(crack: Crack, matrix: Float64Array): void {
    this.#infinite.influence(crack, matrix);
    this.#correction(crack).addInfluence(matrix);
  }

  openingInLag(crack: Crack, load: Float64Array, fraction: number): number {
    const infinite = this.#infinite.openingInLag(crack, load, fraction);
    return infinite + this.#correction(crack).openingInLag(load, fraction);
  }

  #correction(crack: Crack): Correction {
    const crackRadius = crack.fluidRadius * (1 + crack.relativeLag);
    if (crackRadius > SPAN * this.#radius * (1 + 1e-12)) {
      throw new RangeError(
        `A crack of radius ${crackRadius} m is past ${SPAN} of the cylinder's, ${this.#radius} m.`,
      );
    }
    const share = crackRadius / this.#radius;
    const modes = this.#relief.modesAt(share);
    let correction = this.#corrections.get(modes);
    if (!correction) {
      correction = new Correction(modes, this.#mesh, this.#points);
      this.#corrections.set(modes, correction);
    }
    if (crackRadius !== this.#crackRadius) this.#relief.write(share, correction.gain.entries);
    this.#crackRadius = crackRadius;
    correction.place(crack);
    return correction;
  }
}
