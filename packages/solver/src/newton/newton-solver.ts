import type { FrontBalance, FrontStep } from '@hydrofront/fronts';
import { DenseLu } from '@hydrofront/numerics';
import type { Model } from '../model.js';
import { StepFailure } from '../stepping/scheme.js';
import type { Equations } from './equations.js';
import { copyUnknowns, type Snapshot, type Unknowns } from './snapshot.js';
import type { TimeFormula } from './time-formula.js';

const MOST_ITERATIONS = 100;
/** The solve fails after this many iterations in a row without a smaller correction. */
const MOST_IDLE = 9;
const VOLUME_TOLERANCE = 1e-10;
/** Factors are reused while each correction is at most this share of the last. */
const GOOD_CONTRACTION = 0.15;
const ADVANCE_STEP = 1e-8;
const RELATIVE_STEP = 1e-6;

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
  /** Pa. The changes in log(lag) and inflow are carried in this unit, to balance the columns. */
  #scale = 1;
  #inflowScale = 1;
  #lagIsFree = false;

  constructor(model: Model, equations: Equations, tolerance: number) {
    const { size } = equations;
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
    this.#lagIsFree = leastLag !== undefined;
    if (this.#lagIsFree) unknowns.load[equations.nodeCount - 1] = this.#model.lagLoad;
    if (!formula.stores) unknowns.inflow = formula.pumpRate;
    const step = this.#frontStep(formula);
    let [lastSize, bestSize, idle] = [Infinity, Infinity, 0];
    for (let iteration = 0; iteration < MOST_ITERATIONS && idle < MOST_IDLE; iteration++) {
      this.iterations++;
      equations.evaluate(formula, unknowns, this.#residual);
      const { stressIntensity, heldVolume, volumes } = equations;
      const imbalance = Math.abs(this.#residual[equations.balanceRow]);
      if (!Number.isFinite(stressIntensity + imbalance)) break;
      const entered = heldVolume + volumes.leaked + Math.abs(volumes.wellbore);
      if (iteration === 0) this.#factor(formula, unknowns);
      let front = this.#correct(formula, step, unknowns, stressIntensity);
      let size = this.#size(unknowns, front);
      if (iteration > 0 && size < this.#tolerance && imbalance <= VOLUME_TOLERANCE * entered) {
        if (!(heldVolume > 0)) break;
        return equations.snapshot(formula, unknowns, front);
      }
      if (iteration > 0 && size > GOOD_CONTRACTION * lastSize && size > 1e-3 * this.#tolerance) {
        this.#factor(formula, unknowns);
        front = this.#correct(formula, step, unknowns, stressIntensity);
        size = this.#size(unknowns, front);
      }
      if (!(size < 1e6)) break;
      this.#apply(unknowns, front, Math.min(1, 1 / size));
      if (unknowns.relativeLag < (leastLag ?? 0)) break;
      lastSize = size;
      [bestSize, idle] = size < 0.95 * bestSize ? [size, 0] : [bestSize, idle + 1];
    }
    throw new StepFailure("Newton's iteration did not converge");
  }

  #frontStep({ previous, weight, growthBias, leastResistance }: TimeFormula): FrontStep {
    const radius = previous.crackRadius;
    return {
      extension: radius - (this.#model.problem.initial?.crackRadius ?? 0),
      brokenAhead: Math.max(0, previous.brokenRadius - radius),
      speed: (advance) => (radius + advance) * (weight * Math.log1p(advance / radius) + growthBias),
      leastResistance,
    };
  }

  /** The columns of the geometry are finite differences, so a kernel needs no derivatives. */
  #factor(formula: TimeFormula, unknowns: Unknowns): void {
    const equations = this.#equations;
    const { crack, heldVolume, stressIntensity, nodeCount } = equations;
    const { load, advance, relativeLag, inflow } = unknowns;
    this.#scale = this.#model.symmetry.pressureScale(
      crack.planeStrainModulus,
      Math.abs(heldVolume),
      crack.fluidRadius,
    );
    equations.linearize(formula, this.#lu.matrix);
    this.#intensityRow.set(equations.intensityRow);
    // Leak-off has a kink where the fluid front turns, so the front is nudged the way it is going,
    // and by much less than it moves.
    const moved =
      formula.leakOff && formula.weight > 0 ? equations.stretchRate / formula.weight : 1;
    const nudge =
      (moved < 0 ? -1 : 1) * Math.min(ADVANCE_STEP, Math.max(1e-12, Math.abs(moved) / 1e3));
    if (this.#lagIsFree) {
      const share = Math.min(RELATIVE_STEP, Math.abs(nudge) * (1 + 1 / relativeLag));
      const step = -Math.sign(nudge) * share;
      const shifted = { load, advance, relativeLag: relativeLag * (1 + step), inflow };
      this.#difference(formula, shifted, step, nodeCount - 1, stressIntensity);
    }
    if (formula.stores) {
      this.#inflowScale = Math.abs(inflow) + Math.abs(formula.volumeWeight * heldVolume);
      const faster = {
        load,
        advance,
        relativeLag,
        inflow: inflow + RELATIVE_STEP * this.#inflowScale,
      };
      this.#difference(formula, faster, RELATIVE_STEP, nodeCount, stressIntensity);
    }
    equations.evaluate(
      formula,
      { load, advance: advance + nudge, relativeLag, inflow },
      this.#shifted,
    );
    if (!this.#lu.factor()) throw new StepFailure('the flow equations are singular or not finite');
    const follow = this.#byAdvance;
    for (let i = 0; i < follow.length; i++)
      follow[i] = (this.#residual[i] - this.#shifted[i]) / nudge;
    this.#lu.solve(follow);
    this.#intensityByAdvance =
      (equations.stressIntensity - stressIntensity) / nudge + dot(this.#intensityRow, follow);
  }

  #difference(
    formula: TimeFormula,
    shifted: Unknowns,
    step: number,
    column: number,
    intensity: number,
  ): void {
    const { size, matrix } = this.#lu;
    const unit = step * this.#scale;
    this.#equations.evaluate(formula, shifted, this.#shifted);
    for (let i = 0; i < size; i++) {
      matrix[i * size + column] = (this.#shifted[i] - this.#residual[i]) / unit;
    }
    this.#intensityRow[column] = (this.#equations.stressIntensity - intensity) / unit;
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
    const front = this.#model.front.balance(
      step,
      held + relief * unknowns.advance,
      relief / radius,
    );
    front.advance /= radius;
    const moved = front.advance - unknowns.advance;
    for (let i = 0; i < correction.length; i++) correction[i] += moved * this.#byAdvance[i];
    return front;
  }

  #asked(step: FrontStep, advance: number, intensity: number): number {
    const beyond = advance - step.brokenAhead;
    const least = step.leastResistance ?? 0;
    if (Math.abs(beyond) <= 1e-15 * Math.abs(advance)) return intensity;
    if (beyond < 0) return least;
    const resistance = this.#model.front.resistance(step.speed(advance), step.extension + advance);
    return resistance < Infinity ? Math.max(resistance, least) : intensity;
  }

  /** The correction's size, where 1 is the most that one iteration may move. */
  #size({ load, advance }: Unknowns, front: FrontBalance): number {
    const correction = this.#correction;
    const pressures = this.#equations.nodeCount - (this.#lagIsFree ? 1 : 0);
    let size = (2.5 * Math.abs(front.advance - advance)) / (1 + advance);
    for (let i = 0; i < correction.length; i++) {
      const scale = i < pressures ? this.#scale + Math.abs(load[i]) : this.#scale;
      size = Math.max(size, Math.abs(correction[i]) / scale);
    }
    return size;
  }

  #apply(unknowns: Unknowns, front: FrontBalance, damping: number): void {
    const correction = this.#correction;
    const { nodeCount, size } = this.#equations;
    const pressures = nodeCount - (this.#lagIsFree ? 1 : 0);
    const share = damping / this.#scale;
    for (let i = 0; i < pressures; i++) unknowns.load[i] += damping * correction[i];
    if (this.#lagIsFree) unknowns.relativeLag *= Math.exp(share * correction[pressures]);
    if (size > nodeCount) unknowns.inflow += share * correction[nodeCount] * this.#inflowScale;
    unknowns.advance = front.advance + (1 - damping) * (unknowns.advance - front.advance);
  }
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}
