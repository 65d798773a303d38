import { thinWetting } from '@hydrofront/lubrication';
import type { Model } from '../model.js';
import type { HistoryRow, Profile } from '../result.js';
import type { Attempt, Extremes, Scheme } from '../stepping/scheme.js';
import { nextStopTime, planStops, type Stop } from '../stepping/timeline.js';
import { clockOrigin, closeIfNear } from './closure.js';
import { buildLevel, type Level } from './level.js';
import { extremes, historyRow, profile, shutProfile, shutRow } from './observe.js';
import { advanceShut, doublingTime, initialState } from './opening.js';
import { Predictor } from './predictor.js';
import { chooseResolution, type Resolution } from './resolution.js';
import type { Snapshot } from './snapshot.js';
import type { NewtonState, OpenState } from './state.js';
import { bdfFormula } from './time-formula.js';

/** Steps are capped beyond what accuracy asks, so that the history draws smooth curves. */
const LEAST_STEPS = 30;
const LONGEST_SHARE_OF_AGE = 0.35;
/** A change that a step this short, relative to the fracture's age, cannot resolve is a jump. */
const INSTANT = 1e-9;

/** Flow, elasticity and both fronts in one Newton solve per step, second order in time. */
export class NewtonScheme implements Scheme<NewtonState> {
  readonly #model: Model;
  readonly #resolution: Resolution;
  readonly #level: Level;
  readonly #stops: Stop[];

  constructor(model: Model, resolution = chooseResolution(model.tolerance)) {
    this.#model = model;
    this.#resolution = resolution;
    this.#level = buildLevel(model, resolution.mesh, resolution.stepTolerance);
    this.#stops = planStops(model.problem.time, model.pump);
  }

  get iterations(): number {
    return this.#level.newton.iterations;
  }

  start(): NewtonState {
    return initialState(this.#model, this.#level, this.#stops[0].time);
  }

  restart(state: NewtonState): NewtonState {
    if (!state.open) return state;
    const { time, past } = state;
    const [last] = past;
    const age = Math.min(Math.max(time - state.origin, 0), doublingTime(this.#model, last));
    const emptying = last.heldVolume / last.lossRate;
    const firstStep = Math.max(1e-13 * time, 1e-4 * Math.min(age, emptying));
    return { ...state, past: [last], base: last.volumes, origin: time - age, stageStart: time, firstStep };
  }

  longestStep(state: NewtonState): number {
    if (!state.open) return Infinity;
    const { time, past, origin, settledAt, firstStep } = state;
    if (past.length === 1) return firstStep;
    if (time < settledAt) return time - origin;
    const byAge = LONGEST_SHARE_OF_AGE * Math.abs(time - clockOrigin(state));
    return Math.min(byAge, this.#model.problem.time.end / LEAST_STEPS);
  }

  attempt(state: NewtonState, time: number): Attempt<NewtonState> {
    const model = this.#model;
    const stop = nextStopTime(this.#stops, state.time);
    const leap = state.open ? closeIfNear(model, state, stop) : advanceShut(model, this.#level, state, stop);
    if (leap || !state.open) return { state: leap ?? state, error: 0, errorOrder: 1, leaps: true };
    const { past } = state;
    const [last] = past;
    const origin = clockOrigin(state);
    const predictor = new Predictor(past, origin, time);
    const formula = bdfFormula(model, state, origin, time, predictor.volume());
    const { solver } = this.#level;
    if (state.unbalanced) {
      // The step may hold a jump, so the next one starts afresh.
      const solved = solver.solveByContinuation(formula, last, last.stressIntensity);
      const next = { ...this.#after(state, solved), past: [solved], firstStep: time - state.time };
      return { state: next, error: 0, errorOrder: 1 };
    }
    const solved = solver.solve(formula, predictor.guess());
    const { mesh, stepTolerance } = this.#resolution;
    const miss = predictor.miss(solved, mesh, model.problem.rock.planeStrainModulus);
    // A first step misses by its whole change, and a transient that is settling is not reported.
    const allowed = stepTolerance * (past.length === 1 ? 10 : 1) * (time < state.settledAt ? 30 : 1);
    const shortest = Math.max(INSTANT * Math.abs(time - origin), 1e-13 * time);
    const instant = time - last.time < shortest && Number.isFinite(miss);
    return { state: this.#after(state, solved), error: instant ? 0 : miss / allowed, errorOrder: past.length };
  }

  row(state: NewtonState): HistoryRow | undefined {
    if (!state.open) return shutRow(this.#model, state);
    return state.time < state.settledAt ? undefined : historyRow(this.#model, this.#level, state.past[0]);
  }

  profile(state: NewtonState): Profile {
    return state.open ? profile(this.#model, this.#level, state.past[0]) : shutProfile(state);
  }

  extremes(state: NewtonState): Extremes {
    return state.open ? extremes(this.#model, this.#level, state.past[0]) : { bulkFlux: 0, tensionShare: 0 };
  }

  #after(state: OpenState, solved: Snapshot): OpenState {
    const { time, wetted } = solved;
    const share = 3 * Math.sqrt(this.#model.tolerance);
    const wetting = wetted ? thinWetting([...state.wetting, wetted], time, share) : state.wetting;
    return { ...state, time, past: [solved, ...state.past.slice(0, 2)], wetting, unbalanced: false };
  }
}
