import type { Crack } from '@hydrofront/elasticity';
import type { FrontBalance } from '@hydrofront/fronts';
import { type FlowState, RadialFlow } from '@hydrofront/lubrication';
import type { Model } from '../model.js';
import type { Discretization } from './discretization.js';
import type { Snapshot, Unknowns, Volumes } from './snapshot.js';
import type { TimeFormula } from './time-formula.js';

/**
 * Elasticity and flow as one residual, with a row per node. One row is replaced by the volume
 * balance, the sum of all rows: formed directly, it survives a viscosity so low that they are stiff.
 */
export class Equations {
  readonly nodeCount: number;
  /** A node that holds much of the fluid, since its own equation is left to a difference. */
  readonly balanceRow: number;
  /** The opening at each point, then K_I, as last evaluated. */
  readonly response: Float64Array;
  /** ∂K_I/∂(nodal pressure), as last linearized. */
  readonly intensityRow: Float64Array;
  volumes: Volumes = { injected: 0, fracture: 0, dropped: 0 };
  readonly crack: Crack;
  readonly #model: Model;
  readonly #discretization: Discretization;
  readonly #flow: RadialFlow;
  readonly #flowState: FlowState;
  readonly #influence: { entries: Float64Array; columns: number };
  #volumeWeight = 0;
  #stretch = 0;

  constructor(model: Model, discretization: Discretization) {
    const { grid } = discretization;
    const rows = grid.points.length + 3;
    const columns = grid.mesh.nodes.length + 1;
    this.nodeCount = columns - 1;
    this.balanceRow = grid.mesh.nodes.findIndex((node) => node >= 0.5);
    this.response = new Float64Array(rows);
    this.#model = model;
    this.#discretization = discretization;
    this.#flow = new RadialFlow(grid, model.flow);
    this.#influence = { entries: new Float64Array(rows * columns), columns };
    this.intensityRow = this.#influence.entries.subarray((rows - 1) * columns, rows * columns - 1);
    const { planeStrainModulus } = model.problem.rock;
    this.crack = { planeStrainModulus, fluidRadius: 0, relativeLag: 0 };
    this.#flowState = {
      fluidRadius: 0,
      stretchRate: 0,
      inflow: 0,
      pressure: new Float64Array(0),
      opening: this.response,
    };
  }

  get stressIntensity(): number {
    return this.response[this.response.length - 1];
  }

  evaluate(formula: TimeFormula, unknowns: Unknowns, residual: Float64Array): void {
    const { previous } = formula;
    const { advance, relativeLag, load } = unknowns;
    const state = this.#flowState;
    const fluidRadius = (previous.crackRadius * (1 + advance)) / (1 + relativeLag);
    this.#stretch =
      Math.log1p(advance) -
      Math.log1p((relativeLag - previous.relativeLag) / (1 + previous.relativeLag));
    this.crack.fluidRadius = state.fluidRadius = fluidRadius;
    this.crack.relativeLag = relativeLag;
    this.#discretization.compliance.respond(this.crack, load, this.response);
    state.stretchRate = formula.weight * this.#stretch + formula.stretchBias;
    state.inflow = formula.pumpRate;
    state.pressure = load;
    this.#flow.evaluate(state);

    const wetShare = this.#model.flow.source.enclosed(fluidRadius, fluidRadius);
    this.volumes = formula.volumes(wetShare);
    const volume = this.volumes.fracture;
    const { nodalVolumes, nodalRates } = this.#flow;
    // mᵢ = V·shareᵢ, so dmᵢ/dt = V·d(shareᵢ)/dt + shareᵢ·dV/dt.
    const weight = (this.#volumeWeight = formula.weight + (state.inflow * wetShare) / volume);
    let held = 0;
    for (let i = 0; i < this.nodeCount; i++) {
      residual[i] = weight * nodalVolumes[i] - volume * formula.shareHistory[i] - nodalRates[i];
      held += nodalVolumes[i];
    }
    residual[this.balanceRow] = held - volume;
  }

  /** Writes ∂residual/∂(nodal pressure) at the unknowns last evaluated, row-major. */
  linearize(jacobian: Float64Array, columns: number): void {
    const { grid, compliance } = this.#discretization;
    const influence = this.#influence;
    compliance.influence(this.crack, influence.entries);
    jacobian.fill(0);
    this.#flow.linearize(this.#flowState, this.#volumeWeight, influence, {
      entries: jacobian,
      columns,
    });
    const row = this.balanceRow * columns;
    jacobian.fill(0, row, row + columns);
    const area = 2 * Math.PI * this.crack.fluidRadius ** 2;
    for (let q = 0; q < grid.points.length; q++) {
      const weight = area * grid.points[q] * grid.weights[q];
      const start = q * influence.columns;
      for (let j = 0; j < this.nodeCount; j++)
        jacobian[row + j] += weight * influence.entries[start + j];
    }
  }

  /** The fracture at the unknowns last evaluated. */
  snapshot(
    { time, previous }: TimeFormula,
    unknowns: Unknowns,
    { motion, stressIntensity }: Omit<FrontBalance, 'advance'>,
  ): Snapshot {
    const crackRadius = previous.crackRadius * (1 + unknowns.advance);
    const { nodalVolumes, flux } = this.#flow;
    const heldVolume = nodalVolumes.reduce((sum, volume) => sum + volume);
    return {
      load: unknowns.load.slice(),
      advance: unknowns.advance,
      relativeLag: unknowns.relativeLag,
      time,
      crackRadius,
      fluidRadius: this.crack.fluidRadius,
      brokenRadius: Math.max(previous.brokenRadius, crackRadius),
      stretch: this.#stretch,
      stretchRate: this.#flowState.stretchRate,
      motion,
      stressIntensity,
      opening: this.response.slice(0, -1),
      flux: flux.slice(),
      shares: nodalVolumes.map((volume) => volume / heldVolume),
      inflow: this.#flowState.inflow,
      heldVolume,
      volumes: this.volumes,
    };
  }
}
