import { type FlowGrid, type FlowState, RadialFlow } from '@hydrofront/lubrication';
import { DenseLu } from '@hydrofront/numerics';
import type { Model } from '../model.js';
import { StepFailure } from '../stepping/scheme.js';
import type { Elasticity, Filling, TimeStep } from './state.js';

const TOLERANCE = 1e-9;
const MOST_ITERATIONS = 60;
/** Old factors serve while corrections are this small, and shrink by this ratio. */
const STALE_SIZE = 0.02;
const STALE_RATIO = 0.1;

export interface Fronts {
  crackRadius: number;
  fluidRadius: number;
  /** The fluid reaches the tip, so its pressure there is unknown instead of zero. */
  filled: boolean;
}

/** Box 1's "solve for p": the lubrication equation with both fronts held still. */
export class PressureSolver {
  /** The linear solves so far. */
  iterations = 0;
  readonly #model: Model;
  readonly #compliance: Elasticity;
  readonly #flow: RadialFlow;
  readonly #lu: DenseLu;
  readonly #influence: Float64Array;
  readonly #response: Float64Array;
  readonly #change: Float64Array;
  readonly #correction: Float64Array;
  #factored?: { step: TimeStep; filled: boolean };

  /** The compliance's points are the grid's, then the centre, then the fluid front. */
  constructor(model: Model, grid: FlowGrid, compliance: Elasticity) {
    const nodeCount = grid.mesh.nodes.length;
    const rows = grid.points.length + 3;
    this.#model = model;
    this.#compliance = compliance;
    this.#flow = new RadialFlow(grid, model.flow);
    this.#lu = new DenseLu(nodeCount);
    this.#influence = new Float64Array(rows * (nodeCount + 1));
    this.#response = new Float64Array(rows);
    this.#change = new Float64Array(rows);
    this.#correction = new Float64Array(nodeCount);
  }

  /** The crack under a uniform net pressure in Pa, with nothing flowing. */
  atRest(crackRadius: number, fluidRadius: number, netPressure: number): Filling {
    const { size } = this.#lu;
    const load = new Float64Array(size + 1).fill(netPressure).fill(this.#model.lagLoad, size);
    this.#open(crackRadius, fluidRadius, load);
    const opening = this.#response;
    this.#flow.evaluate({ fluidRadius, stretchRate: 0, inflow: 0, pressure: load, opening });
    return this.#filling(crackRadius, fluidRadius, load);
  }

  solve(step: TimeStep, { crackRadius, fluidRadius, filled }: Fronts, guess: Filling): Filling {
    const load = guess.load.slice();
    if (!filled) load[this.#lu.size - 1] = this.#model.lagLoad;
    this.#open(crackRadius, fluidRadius, load);
    const state: FlowState = {
      fluidRadius,
      stretchRate: (fluidRadius - step.from.fluidRadius) / (step.duration * fluidRadius),
      inflow: step.inflow,
      pressure: load,
      opening: this.#response,
    };
    for (let i = 0, allowed = STALE_SIZE; i < MOST_ITERATIONS; i++) {
      this.#flow.evaluate(state);
      const reusable = this.#factored?.step === step && this.#factored.filled === filled;
      let size = reusable ? this.#correct(step, filled, load) : Infinity;
      if (!(size <= Math.max(allowed, TOLERANCE))) {
        this.#factor(step, filled, state);
        size = this.#correct(step, filled, load);
      }
      if (size <= TOLERANCE) return this.#filling(crackRadius, fluidRadius, load);
      allowed = Math.min(STALE_SIZE, STALE_RATIO * size);
      this.#apply(load);
    }
    this.#factored = undefined;
    throw new StepFailure('the pressure did not converge between fixed fronts');
  }

  #open(crackRadius: number, fluidRadius: number, load: Float64Array): void {
    const { kernel, problem } = this.#model;
    const { planeStrainModulus } = problem.rock;
    const relativeLag = (crackRadius - fluidRadius) / fluidRadius;
    this.#compliance.influence({ planeStrainModulus, fluidRadius, relativeLag }, this.#influence);
    this.#multiply(load, this.#response);
    if (!this.#response.every(Number.isFinite)) {
      throw new StepFailure(`the kernel "${kernel.name}" gave a response that is not finite`);
    }
  }

  #multiply(load: Float64Array, response: Float64Array): void {
    const influence = this.#influence;
    const columns = this.#lu.size + 1;
    const count = load.length;
    for (let row = 0, at = 0; row < response.length; row++, at += columns) {
      // Two sums, so that each addition need not wait for the last.
      let even = 0;
      let odd = count % 2 === 1 ? influence[at + count - 1] * load[count - 1] : 0;
      for (let k = 1; k < count; k += 2) {
        even += influence[at + k - 1] * load[k - 1];
        odd += influence[at + k] * load[k];
      }
      response[row] = even + odd;
    }
  }

  #factor(step: TimeStep, filled: boolean, state: FlowState): void {
    const { matrix, size } = this.#lu;
    this.#factored = undefined;
    this.#flow.linearize(
      state,
      1 / step.duration,
      { entries: this.#influence, columns: size + 1 },
      { entries: matrix.fill(0), columns: size },
    );
    if (!filled) matrix.fill(0, size * (size - 1)).fill(1, size * size - 1);
    if (!this.#lu.factor()) throw new StepFailure('the equations for the pressure are singular');
    this.#factored = { step, filled };
  }

  /** Finds the next correction, and returns its size relative to the load. */
  #correct({ from, duration }: TimeStep, filled: boolean, load: Float64Array): number {
    const { nodalVolumes, nodalRates } = this.#flow;
    const correction = this.#correction;
    const last = correction.length - 1;
    for (let i = 0; i <= last; i++) {
      correction[i] = nodalRates[i] - (nodalVolumes[i] - from.nodalVolumes[i]) / duration;
    }
    if (!filled) correction[last] = 0;
    this.#lu.solve(correction);
    if (!filled) correction[last] = 0;
    this.iterations++;
    return largest(correction) / (largest(load) || Number.MIN_VALUE);
  }

  /** Shortens the correction where it would change an opening, and so w³, out of recognition. */
  #apply(load: Float64Array): void {
    const [response, change, correction] = [this.#response, this.#change, this.#correction];
    this.#multiply(correction, change);
    const opening = response.subarray(0, -1);
    const floor = 0.02 * largest(opening);
    let share = 1;
    for (let q = 0; floor > 0 && q < opening.length; q++) {
      share = Math.min(share, (0.6 * (Math.abs(opening[q]) + floor)) / Math.abs(change[q]));
    }
    for (let k = 0; k < correction.length; k++) load[k] += share * correction[k];
    for (let q = 0; q < response.length; q++) response[q] += share * change[q];
  }

  #filling(crackRadius: number, fluidRadius: number, load: Float64Array): Filling {
    return {
      crackRadius,
      fluidRadius,
      load,
      opening: this.#response.slice(0, -1),
      flux: this.#flow.flux.slice(),
      nodalVolumes: this.#flow.nodalVolumes.slice(),
      stressIntensity: this.#response[this.#response.length - 1],
    };
  }
}

function largest(values: Float64Array): number {
  let found = 0;
  for (let i = 0; i < values.length; i++) found = Math.max(found, Math.abs(values[i]));
  return found;
}
