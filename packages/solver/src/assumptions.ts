import type { Model } from './model.js';
import type { HistoryRow, Warning } from './result.js';
import type { Extremes } from './stepping/scheme.js';

const WATER_DENSITY = 1000;
/** Flow in a slot leaves the laminar law near this value of ρq/μ. */
const LAMINAR_LIMIT = 1400;
const LARGEST_ASPECT = 0.1;
const LARGEST_TENSION_SHARE = 0.01;
/** The well's pressure may seem able to open the inlet this many times wider than it is. */
const LARGEST_CHOKE = 10;

/** Warns, once each, when the run leaves the ground that the model stands on. */
export class AssumptionWatch {
  readonly #model: Model;
  readonly #countsFrom: number;

  constructor(model: Model) {
    this.#model = model;
    const { outputs, end } = model.problem.time;
    // A short injection may be over long before the first output.
    const { stages } = model.pump;
    const on = stages.findIndex(({ rate }) => rate > 0);
    const start = stages[on]?.from ?? 0;
    const shutIn = stages.find(({ rate }, i) => i > on && rate === 0)?.from ?? end;
    const firstOutput = outputs?.find((time) => time > start) ?? Infinity;
    this.#countsFrom = Math.min(firstOutput, start + (Math.min(shutIn, end) - start) / 5);
  }

  /** Adds to `warnings` what the step shows for the first time. */
  observe(row: HistoryRow, extremes: Extremes, warnings: Warning[]): void {
    const warn = (code: string, message: string, applies: () => boolean | undefined): void => {
      if (warnings.some((warning) => warning.code === code) || !applies()) return;
      warnings.push({ code, message, time: row.time });
    };
    for (const { code, message } of extremes.warnings ?? []) warn(code, message, () => true);
    warn('draining', DRAINING, () => extremes.draining);
    warn('held-shut', HELD_SHUT, () => extremes.heldShut);
    warn('stepped-over', STEPPED_OVER, () => extremes.steppedOver);
    warn('blister', BLISTER, () => (extremes.strandedShare ?? 0) > this.#model.tolerance);
    if (!(row.crackRadius > 0)) return;
    const { problem, lag } = this.#model;
    // A small enough fracture is always blunt and turbulent, so its first moments do not count.
    const settled = row.time >= this.#countsFrom;
    if (settled || problem.initial) {
      const message = lag ? TENSION : TENSION_WITHOUT_LAG;
      warn('fluid-tension', message, () => extremes.tensionShare > LARGEST_TENSION_SHARE);
    }
    warn('choked-inlet', CHOKED_INLET, () => this.#isChoked(row));
    if (!settled) return;
    warn('turbulence', TURBULENCE, () => this.#isTurbulent(row, extremes));
    warn('large-opening', LARGE_OPENING, () => row.inletOpening > LARGEST_ASPECT * row.crackRadius);
  }

  /** Whether the well's pressure, on the inlet alone, would open it far more than the mesh shows. */
  #isChoked({ wellPressure, inletOpening, fluidRadius }: HistoryRow): boolean {
    if (this.#model.storage === 0) return false;
    const { rock, injection } = this.#model.problem;
    const { source, wellRadius = 0 } = injection;
    const inlet = Math.min(source?.type === 'gaussian' ? source.width : wellRadius, fluidRadius);
    const opening = ((wellPressure - rock.confiningStress) * inlet) / rock.planeStrainModulus;
    return opening > LARGEST_CHOKE * inletOpening;
  }

  /** Whether the fluid outflows the thinnest Newtonian one that would be laminar at this flux. */
  #isTurbulent({ inletOpening: opening }: HistoryRow, { bulkFlux }: Extremes): boolean {
    if (!(opening > 0 && bulkFlux > 0)) return false;
    const { problem, flow } = this.#model;
    const viscosity = ((problem.fluid.density ?? WATER_DENSITY) * bulkFlux) / LAMINAR_LIMIT;
    const gradient = (12 * viscosity * bulkFlux) / opening ** 3;
    return flow.fluid.conductance(opening, gradient) * gradient > bulkFlux;
  }
}

const DRAINING =
  'The fluid front retreats through a crack that is still open. The film that it leaves counts ' +
  'as leaked at once: treat the leaked volume and the closure time as approximate.';
const HELD_SHUT =
  "The notch is too thin to follow, so it is taken as shut until the well's net pressure has " +
  'doubled. Treat the breakdown as approximate, or start the notch at a higher net pressure.';
const STEPPED_OVER =
  'The crack leaks dry or pinches around the well in finer detail than the mesh can follow. The ' +
  'solver stepped over that without error control: treat the results from then on as approximate.';
const CHOKED_INLET =
  "The well's pressure would open the inlet far more than the mesh shows, so it may come out much " +
  'too high. Lower numerics.tolerance, or start the notch at a higher net pressure.';
const BLISTER =
  'Pumping raises a blister in a much thinner crack, and the fluid outside it is taken to lie ' +
  'still. Treat the results as approximate until the blister has outgrown the old crack.';
const TENSION =
  'The fluid pressure falls below zero behind the fluid front. A real fluid would cavitate, ' +
  'which the model leaves out: treat the pressures there as approximate.';
const TENSION_WITHOUT_LAG =
  'The fluid pressure falls below zero over more than 1% of the fracture. A real fluid would ' +
  'lag behind the tip: set model.lag to true.';
const TURBULENCE =
  `The flow is turbulent halfway to the fluid front (Reynolds number above ${LAMINAR_LIMIT}). ` +
  'The model assumes laminar flow, so the true pressure is higher: check the rate and viscosity.';
const LARGE_OPENING =
  'The opening exceeds a tenth of the distance to the tip. The model assumes a thin crack and small ' +
  'strains: check the modulus, the toughness and the rate.';
