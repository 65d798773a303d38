import type { Model } from '../model.js';
import { takeStep } from './controller.js';
import type { Scheme } from './scheme.js';
import { planStops, type Stop } from './timeline.js';

const MOST_STEPS_BETWEEN_STOPS = 200_000;

/** All that the next step depends on. */
export interface Position<State> {
  state: State;
  /** s. */
  nextStep: number;
  /** The index of the stop ahead, or of the one just reached. */
  stop: number;
  stepsSinceStop: number;
}

/** Moves a scheme from stop to stop. It keeps nothing between steps, so any can be repeated. */
export class Stepper<State extends { time: number }> {
  readonly #scheme: Scheme<State>;
  readonly #stops: Stop[];

  constructor(model: Model, scheme: Scheme<State>) {
    this.#scheme = scheme;
    this.#stops = planStops(model.problem.time, model.pump);
  }

  start(): Position<State> {
    const state = this.#scheme.start();
    return { state, nextStep: Infinity, stop: 0, stepsSinceStop: 0 };
  }

  step(from: Position<State>, onRejection: () => void): Position<State> {
    let { state, stop, stepsSinceStop } = from;
    if (state.time >= this.#stops[stop].time) {
      if (this.#stops[stop].rateJumps) state = this.#scheme.restart(state);
      [stop, stepsSinceStop] = [stop + 1, 0];
    }
    if (stepsSinceStop > MOST_STEPS_BETWEEN_STOPS) {
      throw new Error(`${stepsSinceStop} steps made no headway`);
    }
    const { time } = this.#stops[stop];
    const accepted = takeStep(this.#scheme, state, from.nextStep, time, onRejection);
    return {
      state: accepted.state,
      nextStep: accepted.nextStep,
      stop,
      stepsSinceStop: stepsSinceStop + 1,
    };
  }

  isAtEnd({ state }: Position<State>): boolean {
    return state.time >= this.#stops[this.#stops.length - 1].time;
  }

  /** The output times that the position stands on. */
  outputsAt({ state, stop }: Position<State>): number[] {
    return state.time === this.#stops[stop].time ? this.#stops[stop].outputs : [];
  }
}
