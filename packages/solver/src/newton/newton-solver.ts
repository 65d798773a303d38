import type { FrontBalance, FrontStep } from '@hydrofront/fronts';
import { DenseLu } from '@hydrofront/numerics';
import type { Model } from '../model.js';
import { StepFailure } from '../stepping/scheme.js';
import type { Equations } from './equations.js';
import { copyUnknowns, pressureScale, type Snapshot, type Unknowns } from './snapshot.js';
import type { TimeFormula } from './time-formula.js';

const MOST_ITERATIONS = 30;
const VOLUME_TOLERANCE = 1e-10;
/** Factors are reused while each correction is at most this share of the last. */
const GOOD_CONTRACTION = 0.15;
const ADVANCE_STEP = 1e-8;
const LOG_LAG_STEP = 1e-6;

/**
 * Newton's method on one step. The tip's advance is kept out of the matrix: each iteration finds how
 * K_I depends on it, and the front's law then picks the advance, switches and all.
 */
export class NewtonSolver {
  iterations = 0;
  readonly #model: Model;
  readonly #equations: Equations;
  readonly #tolerance: number;
  readonly #lu: DenseLu;
  readonly #residual: Float64Array;
  readonly #shifted: Float64Array;
  readonly #correction: Float64Array;
  /** How the other unknowns follow the advance. */
  readonly #byAdvance: Float64Array;
  readonly #intensityRow: Float64Array;
  #intensityByAdvance = 0;
  /** Pa. The change in log(lag) is carried in this unit, to balance the columns. */
  #scale = 1;

  constructor(model: Model, equations: Equations, tolerance: number) {
    const size = equations.nodeCount;
    this.#model = model;
    this.#equations = equations;
    this.#tolerance = tolerance;
    this.#lu = new DenseLu(size);
    this.#residual = new Float64Array(size);
    this.#shifted = new Float64Array(size);
    this.#correction = new Float64Array(size);
    this.#byAdvance = new Float64Array(size);
    this.#intensityRow = new Float64Array(size);
  }

  /**
   * With `leastLag`, the lag is unknown and the fluid front is at the lag's pressure; the solve fails
   * if the lag falls below it. Without, the lag is held, and the pressure at the front is unknown.
   */
  solve(formula: TimeFormula, guess: Unknowns, leastLag?: number): Snapshot {
    const equations = this.#equations;
    const unknowns = copyUnknowns(guess);
    const lagIsFree = leastLag !== undefined;
    if (lagIsFree) unknowns.load[equations.nodeCount - 1] = this.#model.lagLoad;
    const step = this.#frontStep(formula);
    let lastSize = Infinity;
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      this.iterations++;
      equations.evaluate(formula, unknowns, this.#residual);
      const intensity = equations.stressIntensity;
      if (!Number.isFinite(intensity + this.#residual[equations.balanceRow]))
        throw new StepFailure(this.#blame());
      const balanced =
        Math.abs(this.#residual[equations.balanceRow]) <=
        VOLUME_TOLERANCE * equations.volumes.fracture;
      if (iteration === 0) this.#factor(formula, unknowns, lagIsFree);
      let front = this.#correct(formula, step, unknowns, intensity);
      let size = this.#size(unknowns, front, lagIsFree);
      if (iteration > 0 && size < this.#tolerance && balanced) {
        return equations.snapshot(formula, unknowns, front);
      }
      if (size > GOOD_CONTRACTION * lastSize && size > 1e-3 * this.#tolerance) {
        this.#factor(formula, unknowns, lagIsFree);
        front = this.#correct(formula, step, unknowns, intensity);
        size = this.#size(unknowns, front, lagIsFree);
      }
      if (!(size < 1e6)) break;
      this.#apply(unknowns, front, lagIsFree, Math.min(1, 1 / size));
      if (lagIsFree && unknowns.relativeLag < leastLag) break;
      lastSize = size;
    }
    throw new StepFailure("Newton's iteration did not converge");
  }

  #frontStep({ previous, weight, growthBias, leastResistance }: TimeFormula): FrontStep {
    const radius = previous.crackRadius;
    return {
      extension: radius - (this.#model.problem.initial?.crackRadius ?? 0),
      brokenAhead: previous.brokenRadius - radius,
      speed: (advance) => (radius + advance) * (weight * Math.log1p(advance / radius) + growthBias),
      leastResistance,
    };
  }

  /** The two columns of the geometry are finite differences, so a kernel needs no derivatives. */
  #factor(formula: TimeFormula, unknowns: Unknowns, lagIsFree: boolean): void {
    const equations = this.#equations;
    const { size, matrix } = this.#lu;
    const { crack, volumes, stressIntensity } = equations;
    const { advance, relativeLag, load } = unknowns;
    this.#scale = pressureScale(crack.planeStrainModulus, volumes.fracture, crack.fluidRadius);
    equations.linearize(matrix, size);
    this.#intensityRow.set(equations.intensityRow);
    if (lagIsFree) {
      const wider = { load, advance, relativeLag: relativeLag * (1 + LOG_LAG_STEP) };
      equations.evaluate(formula, wider, this.#shifted);
      const unit = LOG_LAG_STEP * this.#scale;
      for (let i = 0; i < size; i++) {
        matrix[i * size + size - 1] = (this.#shifted[i] - this.#residual[i]) / unit;
      }
      this.#intensityRow[size - 1] = (equations.stressIntensity - stressIntensity) / unit;
    }
    equations.evaluate(
      formula,
      { load, advance: advance + ADVANCE_STEP, relativeLag },
      this.#shifted,
    );
    if (!this.#lu.factor()) throw new StepFailure('the flow equations are singular or not finite');
    const follow = this.#byAdvance;
    for (let i = 0; i < size; i++)
      follow[i] = (this.#residual[i] - this.#shifted[i]) / ADVANCE_STEP;
    this.#lu.solve(follow);
    this.#intensityByAdvance =
      (equations.stressIntensity - stressIntensity) / ADVANCE_STEP +
      dot(this.#intensityRow, follow);
  }

  /** Fills the correction, and returns the front with its advance made relative. */
  #correct(
    formula: TimeFormula,
    step: FrontStep,
    unknowns: Unknowns,
    intensity: number,
  ): FrontBalance {
    const correction = this.#correction;
    for (let i = 0; i < correction.length; i++) correction[i] = -this.#residual[i];
    this.#lu.solve(correction);
    const change = dot(this.#intensityRow, correction);
    const slope = this.#intensityByAdvance;
    if (!Number.isFinite(change / slope)) throw new StepFailure('the flow equations are singular');
    // Near a viscous tip the slope is nearly infinite, and may come out with either sign. The line
    // is then mirrored about the K_I that the front asks for, which leaves Newton's step as it is.
    const relief = Math.abs(slope);
    const radius = formula.previous.crackRadius;
    const held =
      slope < 0
        ? intensity + change
        : 2 * this.#asked(step, unknowns.advance * radius, intensity) - intensity - change;
    const atRest = held + relief * unknowns.advance;
    const front = this.#model.front.balance(step, atRest, relief / radius);
    front.advance /= radius;
    const moved = front.advance - unknowns.advance;
    for (let i = 0; i < correction.length; i++) correction[i] += moved * this.#byAdvance[i];
    return front;
  }

  #asked(step: FrontStep, advance: number, intensity: number): number {
    const beyond = advance - step.brokenAhead;
    if (Math.abs(beyond) <= 1e-15 * Math.abs(advance)) return intensity;
    if (beyond < 0) return 0;
    const resistance = this.#model.front.resistance(step.speed(advance), step.extension + advance);
    return resistance < Infinity ? Math.max(resistance, step.leastResistance ?? 0) : intensity;
  }

  /** The correction's size, where 1 is the most that one iteration may move. */
  #size({ load, advance }: Unknowns, front: FrontBalance, lagIsFree: boolean): number {
    const correction = this.#correction;
    const last = correction.length - 1;
    let size = (2.5 * Math.abs(front.advance - advance)) / (1 + advance);
    for (let i = 0; i <= last; i++) {
      const scale = lagIsFree && i === last ? this.#scale : this.#scale + Math.abs(load[i]);
      size = Math.max(size, Math.abs(correction[i]) / scale);
    }
    return size;
  }

  #apply(unknowns: Unknowns, front: FrontBalance, lagIsFree: boolean, damping: number): void {
    const correction = this.#correction;
    const pressures = lagIsFree ? correction.length - 1 : correction.length;
    for (let i = 0; i < pressures; i++) unknowns.load[i] += damping * correction[i];
    if (lagIsFree)
      unknowns.relativeLag *= Math.exp((damping * correction[pressures]) / this.#scale);
    unknowns.advance = front.advance + (1 - damping) * (unknowns.advance - front.advance);
  }

  #blame(): string {
    return this.#equations.response.every(Number.isFinite)
      ? `the source "${this.#model.flow.source.name}" gave a supply that is not finite`
      : `the kernel "${this.#model.kernel.name}" gave a response that is not finite`;
  }
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}
