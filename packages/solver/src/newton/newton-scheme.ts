import { thinWetting } from '@hydrofront/lubrication';
import type { Model } from '../model.js';
import type { HistoryRow, Profile } from '../result.js';
import { type Attempt, type Extremes, Runaway, type Scheme } from '../stepping/scheme.js';
import { nextStopTime, planStops, type Stop } from '../stepping/timeline.js';
import { blisterOrigin, isBlister } from './blister.js';
import { clockOrigin, closeIfNear, closeIfSpent, shutUntilPressed } from './closure.js';
import { Ladder } from './ladder.js';
import { extremes, historyRow, profile, shutProfile, shutRow } from './observe.js';
import { advanceShut, doublingTime, initialState, openFromPoint } from './opening.js';
import { Predictor } from './predictor.js';
import { chooseResolution, inletElement } from './resolution.js';
import type { Snapshot } from './snapshot.js';
import { isStalled, strainAfter, timeScale } from './stall.js';
import { type NewtonState, type OpenState, SHORTEST_STEP } from './state.js';
import { unlessFailure } from './step-solver.js';
import { bdfFormula } from './time-formula.js';
import { makesForWall, runsAway, stepToWall } from './wall.js';

/** Steps are capped beyond what accuracy asks, so that the history draws smooth curves. */
const LEAST_STEPS = 30;
const LONGEST_SHARE_OF_AGE = 0.35;
/** A change that a step this short, relative to the fracture's age, cannot resolve is a jump. */
const INSTANT = 1e-9;
/** The steps to take on a coarser mesh, so that two meshes cannot hand a crack back and forth. */
const PATIENCE = 10;
/** The most that a brief step, or a change of mesh, may move the results unpredicted. */
const SMALL_JUMP = 0.02;
/** A first step that changes less than this holds no jump, whatever the tolerance. */
const NO_JUMP = 1e-4;
/** A finer mesh than this tolerance's only resolves the suction at a tip that leaks dry, and stalls. */
const LEAST_DRYING_TOLERANCE = 1e-5;
/** A receding crack is a small difference of large volumes, whose noise no shorter step removes. */
const LEAST_RECEDING_STEP_TOLERANCE = 2e-7;
/** After shut-in, a crack that grows as a lower power of its age than this is about to stop. */
const SLOW_GROWTH = 0.01;

/** Flow, elasticity and both fronts in one Newton solve per step, second order in time. */
export class NewtonScheme implements Scheme<NewtonState> {
  readonly #model: Model;
  readonly #stepTolerance: number;
  readonly #ladder: Ladder;
  readonly #stops: Stop[];

  constructor(model: Model, resolution = chooseResolution(model.tolerance, inletElement(model))) {
    this.#model = model;
    this.#stepTolerance = resolution.stepTolerance;
    this.#ladder = new Ladder(model, resolution);
    this.#stops = planStops(model.problem.time, model.pump);
  }

  get iterations(): number {
    return this.#ladder.iterations;
  }

  start(): NewtonState {
    return initialState(this.#model, this.#ladder.at(0), this.#stops[0].time);
  }

  restart(state: NewtonState): NewtonState {
    if (!state.open) return state;
    const { time, past } = state;
    const [last] = past;
    const age = Math.min(Math.max(time - state.origin, 0), doublingTime(this.#model, last));
    const emptying = last.heldVolume / last.lossRate;
    const firstStep = Math.max(SHORTEST_STEP * time, 1e-4 * Math.min(age, emptying));
    return {
      ...state,
      past: [last],
      base: last.volumes,
      origin: time - age,
      stageStart: time,
      firstStep,
    };
  }

  longestStep(state: NewtonState): number {
    if (!state.open) return Infinity;
    const { time, past, origin, settledAt, firstStep } = state;
    if (past.length === 1) return firstStep;
    if (time < settledAt) return time - origin;
    const byAge = LONGEST_SHARE_OF_AGE * Math.abs(time - clockOrigin(state));
    const model = this.#model;
    return Math.min(byAge, model.problem.time.end / LEAST_STEPS, stepToWall(model, past[0]));
  }

  attempt(state: NewtonState, time: number, failures = 0): Attempt<NewtonState> {
    const model = this.#model;
    const stop = nextStopTime(this.#stops, state.time);
    if (!state.open) {
      const level = failures % (this.#ladder.coarsest + 1);
      const next = advanceShut(model, this.#ladder.at(level), state, stop, failures);
      return leap(next.open ? { ...next, level } : next);
    }
    const beyond = isStalled(model, state, time, failures) && this.#passStall(state, stop);
    if (beyond) return leap(beyond);
    if (model.storage === 0) return this.#attemptOpen(state, time, stop, failures);
    const strain = strainAfter(state, time, stop, failures);
    return this.#attemptOpen({ ...state, strain }, time, stop, failures);
  }

  /** The crack after a long first-order step. If none converges, the crack shut. */
  #passStall(state: OpenState, stop: number): NewtonState | undefined {
    const model = this.#model;
    const fresh = {
      ...state,
      past: [state.past[0]],
      unbalanced: true,
      strain: 0,
      steppedOver: true,
    };
    const levels = new Set([state.level, this.#ladder.within(1e-2), this.#ladder.coarsest, 0]);
    for (const share of [1e-2, 1e-1, 1e-3]) {
      const time = Math.min(stop, state.time + share * timeScale(state));
      for (const level of levels) {
        const next = unlessFailure(() => this.#step(fresh, time, level, PATIENCE))?.state;
        if (next && !overlaps(next)) return { ...next, firstStep: next.firstStep / 10 };
      }
    }
    return shutUntilPressed(model, state, stop) ?? closeIfSpent(model, state, stop);
  }

  #attemptOpen(
    state: OpenState,
    time: number,
    stop: number,
    failures: number,
  ): Attempt<NewtonState> {
    const model = this.#model;
    const cannotStart = state.unbalanced && failures > 9;
    if (runsAway(model, this.#ladder.at(state.level), state, cannotStart)) throw new Runaway();
    const closed =
      closeIfNear(model, state, stop, failures) ??
      (failures >= 4 ? shutUntilPressed(model, state, stop) : undefined);
    if (closed) return leap(closed);
    const rate = model.pump.rate(Math.min(stop, time * (1 + SHORTEST_STEP)));
    if (isBlister(model, this.#ladder.at(state.level).grid.mesh, state, rate, failures)) {
      const level = failures % (this.#ladder.coarsest + 1);
      const origin = blisterOrigin(model, state, rate);
      return leap({
        ...openFromPoint(model, this.#ladder.at(level), origin, state.time, stop, failures),
        level,
      });
    }
    if (state.unbalanced && failures > 3 && failures <= 9) {
      // A notch's first moments can be too sharp to follow, and yet easy to step over.
      const step = Math.min(1e-3 * (stop - state.time), state.firstStep * 10 ** (failures - 3));
      return this.#step(
        state,
        state.time + step,
        failures % 2 === 0 ? 0 : this.#ladder.within(1e-2),
        PATIENCE,
      );
    }
    const wanted = this.#wantedLevel(state, rate);
    const level = Math.min(
      this.#ladder.coarsest,
      Math.max(wanted, state.level + Math.max(0, failures - 1)),
    );
    let patience = level > state.level ? PATIENCE : state.patience - 1;
    if (level > wanted && patience < 0 && failures === 0 && state.past.length > 2) {
      for (const finer of new Set([wanted, level - 1])) {
        const refined = unlessFailure(() =>
          this.#step(state, time, finer, finer > wanted ? 0 : PATIENCE),
        );
        if (refined && refined.error <= 1 && !overlaps(refined.state)) return refined;
      }
      patience = PATIENCE;
    }
    // A stiff well can make the change of mesh fail in a short step, which the present mesh solves.
    const mayStay = model.storage > 0 && level === wanted && level > state.level;
    let attempt = mayStay
      ? (unlessFailure(() => this.#step(state, time, level, patience)) ??
        this.#step(state, time, state.level, patience))
      : this.#step(state, time, level, patience);
    // Faces that pass through each other at the tip would run away; a larger element absorbs them.
    for (
      let coarser = level + 1;
      coarser <= this.#ladder.coarsest && overlaps(attempt.state);
      coarser++
    ) {
      attempt = this.#step(state, time, coarser, PATIENCE);
    }
    return attempt;
  }

  #wantedLevel({ past: [last], time, origin }: OpenState, rate: number): number {
    const { leakOff, tolerance } = this.#model;
    const filling = last.motion === 'resting' && last.relativeLag > 0;
    const growing = last.stretchRate * (time - origin) > (rate > 0 || filling ? 0 : SLOW_GROWTH);
    const moving = filling || last.motion === 'advancing' || last.motion === 'reopening';
    if (leakOff === 0 || (moving && growing)) return 0;
    return this.#ladder.within(Math.sqrt(Math.max(tolerance, LEAST_DRYING_TOLERANCE)) / 5);
  }

  #step(before: OpenState, time: number, level: number, patience: number): Attempt<OpenState> {
    const model = this.#model;
    const past = before.past.map((snapshot) =>
      this.#ladder.transfer(snapshot, before.level, level),
    );
    const state = { ...before, past, level, patience };
    const [last] = past;
    const origin = clockOrigin(state);
    const predictor = new Predictor(model.symmetry, past, origin, time);
    const formula = bdfFormula(model, state, origin, time, predictor.volume());
    const { solver, grid } = this.#ladder.at(level);
    // A step that holds a jump says nothing of the next, which starts afresh.
    const jump = (solved: Snapshot): Attempt<OpenState> => {
      const next = { ...this.#after(state, solved), past: [solved], firstStep: time - last.time };
      return { state: next, error: 0, errorOrder: 1 };
    };
    if (state.unbalanced)
      return jump(solver.solveByContinuation(formula, last, last.stressIntensity));
    const solved = solver.solve(formula, predictor.guess());
    const progress =
      (time - state.stageStart) / (nextStopTime(this.#stops, last.time) - state.stageStart);
    const fleeting = Math.min(1, 0.03 + 4 * Math.sqrt(progress));
    const miss = predictor.miss(solved, grid.mesh, model.problem.rock.planeStrainModulus, fleeting);
    // A first step misses by its whole change, and a transient that is settling is not reported.
    const least = solved.motion === 'receding' ? LEAST_RECEDING_STEP_TOLERANCE : 0;
    const allowed =
      Math.max(least, this.#stepTolerance) *
      (past.length === 1 ? 10 : 1) *
      (time < state.settledAt ? 30 : 1);
    const instant =
      time - last.time < Math.max(INSTANT * Math.abs(time - origin), SHORTEST_STEP * time);
    // A small error in a very short step only shifts an event by less than that step.
    const brief = time - last.time < (model.tolerance / 30) * (time - state.stageStart);
    const excused = instant || (miss < SMALL_JUMP && (brief || level !== before.level));
    if (miss > allowed && miss < Infinity && excused) {
      // Starting afresh after every such step would never let the steps grow.
      const isSmooth = past.length === 1 && miss < NO_JUMP;
      return isSmooth
        ? { state: this.#after(state, solved), error: 0, errorOrder: 1 }
        : jump(solved);
    }
    return { state: this.#after(state, solved), error: miss / allowed, errorOrder: past.length };
  }

  row(state: NewtonState): HistoryRow | undefined {
    if (!state.open) return shutRow(this.#model, state);
    return state.time < state.settledAt
      ? undefined
      : historyRow(this.#model, this.#ladder.at(state.level), state);
  }

  profile(state: NewtonState): Profile {
    return state.open
      ? profile(this.#model, this.#ladder.at(state.level), state.past[0])
      : shutProfile(state);
  }

  extremes(state: NewtonState): Extremes {
    if (!state.open) return { bulkFlux: 0, tensionShare: 0, heldShut: state.leastPressure > 0 };
    const { level, past, steppedOver } = state;
    return { ...extremes(this.#model, this.#ladder.at(level), past[0]), steppedOver };
  }

  #after(state: OpenState, solved: Snapshot): OpenState {
    const { time, wetted } = solved;
    const share = 3 * Math.sqrt(this.#model.tolerance);
    const wetting = wetted ? thinWetting([...state.wetting, wetted], time, share) : state.wetting;
    return {
      ...state,
      time,
      past: [solved, ...state.past.slice(0, 2)],
      wetting,
      settledAt: makesForWall(this.#model, solved)
        ? Math.min(time, state.settledAt)
        : state.settledAt,
      unbalanced: false,
    };
  }
}

const leap = (state: NewtonState): Attempt<NewtonState> => ({
  state,
  error: 0,
  errorOrder: 1,
  leaps: true,
});

const overlaps = ({ past: [{ opening }] }: OpenState): boolean =>
  opening.some((width) => width < 0);
