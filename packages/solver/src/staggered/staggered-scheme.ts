import { sneddonKernel } from '@hydrofront/elasticity';
import { poiseuilleRule, volumeBalanceRule } from '@hydrofront/fronts';
import { FlowGrid } from '@hydrofront/lubrication';
import { Mesh } from '@hydrofront/numerics';
import type { Model } from '../model.js';
import type { Notch } from '../problem/problem.js';
import type { HistoryRow, Profile } from '../result.js';
import type { Attempt, Extremes, Scheme } from '../stepping/scheme.js';
import { AppendixCompliance } from './appendix-compliance.js';
import { solveCrackFront } from './crack-loop.js';
import { FluidLoop, type FluidLoopParts } from './fluid-loop.js';
import { extremes, historyRow, profile } from './observe.js';
import { PressureSolver } from './pressure-solver.js';
import { type Elasticity, heldVolume, type StaggeredState } from './state.js';

const RULES = { 'volume-balance': volumeBalanceRule, poiseuille: poiseuilleRule };

/** The paper's scheme: linear elements, backward Euler with a fixed step, and Box 1's two loops. */
export class StaggeredScheme implements Scheme<StaggeredState> {
  readonly #parts: FluidLoopParts;
  readonly #compliance: Elasticity;
  readonly #notch: Notch;
  readonly #timeStep: number;

  /** `edges`, in r/ℓ, replace the uniform mesh, to study what grading would bring. */
  constructor(model: Model, edges?: readonly number[]) {
    const { initial, numerics: { elements, timeStep, fluidFront } = {} } = model.problem;
    if (!initial || !elements || !timeStep) {
      throw new RangeError(
        'The staggered scheme needs initial, numerics.elements and numerics.timeStep.',
      );
    }
    const grid = new FlowGrid(edges ? new Mesh(edges, 1) : Mesh.uniform(elements, 1));
    const points = Float64Array.of(...grid.points, 0, 1);
    // Appendix B holds for Sneddon's kernel on a uniform mesh only.
    this.#compliance =
      model.kernel === sneddonKernel && !edges
        ? new AppendixCompliance(elements, points)
        : model.kernel.discretize(grid.mesh, points);
    const pressure = new PressureSolver(model, grid, this.#compliance);
    this.#parts = { model, grid, pressure, rule: RULES[fluidFront ?? 'volume-balance'] };
    this.#notch = initial;
    this.#timeStep = timeStep;
  }

  get iterations(): number {
    return this.#parts.pressure.iterations;
  }

  start(): StaggeredState {
    const { crackRadius, fluidRadius, netPressure } = this.#notch;
    const notch = this.#parts.pressure.atRest(crackRadius, fluidRadius, netPressure);
    if (!(heldVolume(notch) > 0)) {
      throw new RangeError(
        'the confining stress on the dry ring shuts the whole notch, so it holds no fluid. ' +
          'Raise initial.netPressure or initial.fluidRadius',
      );
    }
    return {
      ...notch,
      time: 0,
      brokenRadius: crackRadius,
      crackSpeed: 0,
      fluidSpeed: 0,
      inflow: 0,
      droppedVolume: 0,
    };
  }

  /** Backward Euler has no past to forget. */
  restart(state: StaggeredState): StaggeredState {
    return state;
  }

  longestStep(): number {
    return this.#timeStep;
  }

  attempt(from: StaggeredState, time: number): Attempt<StaggeredState> {
    const { model } = this.#parts;
    const duration = time - from.time;
    const pumped = model.pump.volume(time) - model.pump.volume(from.time);
    const step = { from, duration, inflow: pumped / duration };
    const fluidLoop = new FluidLoop(this.#parts, step);
    const filling = solveCrackFront(model, step, this.#notch.crackRadius, (crackRadius) =>
      fluidLoop.solve(crackRadius),
    );
    const { crackRadius, fluidRadius } = filling;
    const dropped = pumped * (1 - model.flow.source.enclosed(fluidRadius, fluidRadius));
    const state = {
      ...filling,
      time,
      brokenRadius: Math.max(from.brokenRadius, crackRadius),
      crackSpeed: (crackRadius - from.crackRadius) / duration,
      fluidSpeed: (fluidRadius - from.fluidRadius) / duration,
      inflow: step.inflow,
      droppedVolume: from.droppedVolume + dropped,
    };
    // The step is the user's choice, so no estimate of the error may change it.
    return { state, error: 0, errorOrder: 1 };
  }

  row(state: StaggeredState): HistoryRow {
    return historyRow(this.#parts.model, this.#parts.grid, state);
  }

  profile(state: StaggeredState): Profile {
    return profile(this.#parts.model, this.#parts.grid, this.#compliance, state);
  }

  extremes(state: StaggeredState): Extremes {
    return extremes(this.#parts.model, this.#parts.grid, state);
  }
}
