import type { Model } from './model.js';
import type { HistoryRow, Warning } from './result.js';
import type { Extremes } from './stepping/scheme.js';

const WATER_DENSITY = 1000;
/** Flow in a slot leaves the laminar law near this value of ρq/μ. */
const LAMINAR_LIMIT = 1400;
const LARGEST_ASPECT = 0.1;
const LARGEST_TENSION_SHARE = 0.01;

/** Warns, once each, when the run leaves the ground that the model stands on. */
export class AssumptionWatch {
  readonly warnings: Warning[] = [];
  readonly #model: Model;
  readonly #firstOutput: number;

  constructor(model: Model) {
    this.#model = model;
    const { outputs, end } = model.problem.time;
    this.#firstOutput = outputs?.[0] ?? end / 5;
  }

  observe(row: HistoryRow, { bulkFlux, tensionShare }: Extremes): void {
    const { fluid, initial } = this.#model.problem;
    if (tensionShare > LARGEST_TENSION_SHARE && (initial || row.time >= this.#firstOutput)) {
      this.#warn('fluid-tension', row, this.#model.lag ? TENSION : TENSION_WITHOUT_LAG);
    }
    // A small enough fracture is always blunt and turbulent, so its first moments do not count.
    if (row.time < this.#firstOutput) return;
    if (((fluid.density ?? WATER_DENSITY) * bulkFlux) / fluid.viscosity > LAMINAR_LIMIT) {
      this.#warn('turbulence', row, TURBULENCE);
    }
    if (row.inletOpening > LARGEST_ASPECT * row.crackRadius) {
      this.#warn('large-opening', row, LARGE_OPENING);
    }
  }

  #warn(code: string, { time }: HistoryRow, message: string): void {
    if (!this.warnings.some((warning) => warning.code === code)) {
      this.warnings.push({ code, message, time });
    }
  }
}

const TENSION =
  'The fluid pressure falls below zero behind the fluid front. A real fluid would cavitate, ' +
  'which the model leaves out: treat the pressures there as approximate.';
const TENSION_WITHOUT_LAG =
  'The fluid pressure falls below zero over more than 1% of the radius. A real fluid would ' +
  'lag behind the tip: set model.lag to true.';
const TURBULENCE =
  `The flow is turbulent at half the fluid radius (Reynolds number above ${LAMINAR_LIMIT}). ` +
  'The model assumes laminar flow, so the true pressure is higher: check the rate and viscosity.';
const LARGE_OPENING =
  'The opening exceeds a tenth of the crack radius. The model assumes a thin crack and small ' +
  'strains: check the modulus, the toughness and the rate.';
