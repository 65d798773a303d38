import { LagrangeBasis, type Mesh } from '@hydrofront/numerics';
import type { CrackSymmetry } from '../symmetry.js';
import type { Snapshot, Unknowns } from './snapshot.js';
import { clockSpan } from './time-formula.js';

/** Extrapolates the last snapshots to `time`: first as Newton's guess, then to measure the error. */
export class Predictor {
  readonly #symmetry: CrackSymmetry;
  readonly #past: Snapshot[];
  readonly #weights: Float64Array;

  constructor(symmetry: CrackSymmetry, past: Snapshot[], origin: number, time: number) {
    const clock = (at: number): number => clockSpan(past[0].time, at, origin);
    this.#symmetry = symmetry;
    this.#past = past;
    this.#weights = new LagrangeBasis(past.map((snapshot) => clock(snapshot.time))).values(
      clock(time),
    );
  }

  /** The volume that the fracture is expected to hold. */
  volume(): number {
    const change = this.#change(({ heldVolume }) => Math.log(heldVolume));
    return this.#past[0].heldVolume * Math.exp(Math.max(-1, Math.min(1, change)));
  }

  guess(): Unknowns {
    const past = this.#past;
    const [last] = past;
    const scales = past.map(({ heldVolume, fluidRadius }) =>
      this.#symmetry.pressureScale(1, heldVolume, fluidRadius),
    );
    const scale = scales[0] * Math.exp(this.#change((_, k) => Math.log(scales[k])));
    const load = new Float64Array(last.load.length);
    past.forEach((snapshot, k) => {
      const weight = (this.#weights[k] * scale) / scales[k];
      for (let i = 0; i < load.length; i++) load[i] += weight * snapshot.load[i];
    });
    load[load.length - 1] = last.load[load.length - 1];
    const growth = this.#change(({ crackRadius }) => Math.log(crackRadius / last.crackRadius));
    const widening = past.every(({ relativeLag }) => relativeLag > 0)
      ? this.#change(({ relativeLag }) => Math.log(relativeLag))
      : 0;
    return {
      load,
      inflow: last.inflow + this.#change(({ inflow }) => inflow),
      advance: last.motion === 'resting' ? 0 : Math.expm1(growth),
      relativeLag: last.relativeLag * Math.exp(Math.max(-2, Math.min(2, widening))),
    };
  }

  /**
   * The largest relative miss among the quantities that a run reports. Those that soon forget an
   * error count by the weight `fleeting`.
   */
  miss(solved: Snapshot, mesh: Mesh, modulus: number, fleeting: number): number {
    const missOf = (quantity: (snapshot: Snapshot) => number): number =>
      Math.abs(quantity(solved) - quantity(this.#past[0]) - this.#change(quantity));
    const midPressure = ({ load, heldVolume, fluidRadius }: Snapshot): number =>
      Math.asinh(
        (3 * mesh.interpolate(load, 0.5)) /
          this.#symmetry.pressureScale(modulus, heldVolume, fluidRadius),
      );
    const unresolvedLag =
      Math.max(solved.relativeLag, this.#past[0].relativeLag) < mesh.size(mesh.elementCount - 1);
    return Math.max(
      missOf(({ crackRadius }) => Math.log(crackRadius)),
      unresolvedLag ? 0 : missOf(({ fluidRadius }) => Math.log(fluidRadius)),
      fleeting * missOf(({ opening }) => Math.log(opening[opening.length - 2])),
      missOf(({ heldVolume }) => Math.log(heldVolume)) / (this.#symmetry.dimension + 1),
      fleeting * missOf(midPressure),
    );
  }

  #change(quantity: (snapshot: Snapshot, index: number) => number): number {
    const last = quantity(this.#past[0], 0);
    let change = 0;
    for (let k = 1; k < this.#past.length; k++) {
      change += this.#weights[k] * (quantity(this.#past[k], k) - last);
    }
    return change;
  }
}
