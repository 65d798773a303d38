import type { Model } from '../model.js';
import type { HistoryRow, Profile } from '../result.js';
import type { Attempt, Extremes, Scheme } from '../stepping/scheme.js';
import { type Discretization, discretize } from './discretization.js';
import { Equations } from './equations.js';
import { NewtonSolver } from './newton-solver.js';
import { extremes, historyRow, profile } from './observe.js';
import { Predictor } from './predictor.js';
import { chooseResolution, type Resolution } from './resolution.js';
import type { Snapshot } from './snapshot.js';
import { notchSnapshot, similaritySnapshot } from './start.js';
import { StepSolver } from './step-solver.js';
import { bdfFormula } from './time-formula.js';

export interface NewtonState {
  time: number;
  /** Up to three snapshots since the last jump in rate, newest first. */
  past: Snapshot[];
  /** When the fracture would have been a point, had it always grown as it does now. */
  origin: number;
  /** Before this time, a start from a point is still settling. */
  settledAt: number;
  /** The step that opens this stage, in s. */
  firstStep: number;
}

/** A start from a point begins and has settled at these shares of the time to the first stop. */
const POINT_START = 1e-4;
const POINT_SETTLED = 1e-2;
/** Steps are capped beyond what accuracy asks, so that the history draws smooth curves. */
const LEAST_STEPS = 30;
const LONGEST_SHARE_OF_AGE = 0.35;
/** A change that a step this short, relative to the fracture's age, cannot resolve is a jump. */
const INSTANT = 1e-9;

/** Flow, elasticity and both fronts in one Newton solve per step, second order in time. */
export class NewtonScheme implements Scheme<NewtonState> {
  readonly #model: Model;
  readonly #resolution: Resolution;
  readonly #discretization: Discretization;
  readonly #equations: Equations;
  readonly #newton: NewtonSolver;
  readonly #solver: StepSolver;

  constructor(model: Model, resolution = chooseResolution(model.tolerance)) {
    const { mesh, stepTolerance } = resolution;
    this.#model = model;
    this.#resolution = resolution;
    this.#discretization = discretize(model.kernel, mesh);
    this.#equations = new Equations(model, this.#discretization);
    this.#newton = new NewtonSolver(model, this.#equations, Math.min(1e-5, stepTolerance / 30));
    this.#solver = new StepSolver(model, this.#newton, mesh.size(mesh.elementCount - 1));
  }

  get iterations(): number {
    return this.#newton.iterations;
  }

  start(firstStop: number): NewtonState {
    const { problem, pump } = this.#model;
    if (problem.initial) {
      const notch = notchSnapshot(this.#model, this.#equations, problem.initial);
      const origin = -Math.min(firstStop, this.#doublingTime(notch));
      const firstStep = Math.min(1e-5 * firstStop, -1e-3 * origin);
      return { time: 0, past: [notch], origin, settledAt: 0, firstStep };
    }
    const origin = pump.stages.find(({ rate }) => rate > 0)?.from ?? 0;
    const time = origin + POINT_START * (firstStop - origin);
    const snapshot = similaritySnapshot(this.#model, this.#equations, this.#solver, origin, time);
    const settledAt = origin + POINT_SETTLED * (firstStop - origin);
    return { time, past: [snapshot], origin, settledAt, firstStep: 0.02 * (time - origin) };
  }

  restart(state: NewtonState): NewtonState {
    const [last] = state.past;
    const age = Math.min(state.time - state.origin, this.#doublingTime(last));
    return { ...state, past: [last], origin: state.time - age, firstStep: 1e-4 * age };
  }

  longestStep({ time, past, origin, settledAt, firstStep }: NewtonState): number {
    if (past.length === 1) return firstStep;
    if (time < settledAt) return time - origin;
    return Math.min(
      LONGEST_SHARE_OF_AGE * (time - origin),
      this.#model.problem.time.end / LEAST_STEPS,
    );
  }

  attempt(state: NewtonState, time: number): Attempt<NewtonState> {
    const { past, origin } = state;
    const [last] = past;
    const formula = bdfFormula(past, origin, time, this.#model.pump);
    const predictor = new Predictor(past, origin, time);
    if (last.time === 0) {
      // A notch may be far from balance and jump at once, so the next step starts afresh.
      const solved = this.#solver.solveByContinuation(formula, last, last.stressIntensity);
      return {
        state: { ...state, time, past: [solved], firstStep: time },
        error: 0,
        errorOrder: 1,
      };
    }
    const solved = this.#solver.solve(formula, predictor.guess());
    const { mesh, stepTolerance } = this.#resolution;
    const miss = predictor.miss(solved, mesh, this.#model.problem.rock.planeStrainModulus);
    // A first step misses by its whole change, and a transient that is settling is not reported.
    const allowed =
      stepTolerance * (past.length === 1 ? 10 : 1) * (time < state.settledAt ? 30 : 1);
    const instant = time - last.time < INSTANT * (time - origin) && Number.isFinite(miss);
    return {
      state: { ...state, time, past: [solved, ...past.slice(0, 2)] },
      error: instant ? 0 : miss / allowed,
      errorOrder: past.length,
    };
  }

  row({ time, past, settledAt }: NewtonState): HistoryRow | undefined {
    return time < settledAt ? undefined : historyRow(this.#model, this.#discretization, past[0]);
  }

  profile({ past }: NewtonState): Profile {
    return profile(this.#model, this.#discretization, past[0]);
  }

  extremes({ past }: NewtonState): Extremes {
    return extremes(this.#model, this.#discretization, past[0]);
  }

  /** How long the coming stage takes to pump as much as the fracture holds. */
  #doublingTime({ time, heldVolume }: Snapshot): number {
    const { pump, problem } = this.#model;
    let span = heldVolume / pump.stageAfter(time).rate;
    if (span > problem.time.end) return Infinity;
    while (
      span < (problem.injection.rampTime ?? 0) &&
      pump.volume(time + span) - pump.volume(time) < heldVolume
    ) {
      span *= 2;
    }
    return span;
  }
}
