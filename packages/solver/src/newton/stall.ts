import type { Model } from '../model.js';
import type { OpenState } from './state.js';

// A well with storage keeps feeding a crack that leaks dry or pinches shut around it. The pressure
// then has features finer than any mesh, which short steps chase and long ones pass over.

/** A step shorter than this share of the crack's time scale makes no headway. */
const HEADWAY = 1e-4;
/** Draining is modelled roughly, and is not worth as many steps. */
const DRAINING_HEADWAY = 3e-3;
/** The strain at which the crack has stalled. A step without headway adds one, a failure more. */
const STALLED = 200;
const STRAIN_OF_FAILURE = 4;
const MOST_FAILURES = 8;
/** A notch has ways of its own to start, which take this many tries. */
const MOST_FAILURES_OF_NOTCH = 10;
/** A step of this share of the time so far is too short to be shortened again. */
const LAST_CHANCE = 1e-13;

/** How long the crack takes to change, in s. */
export function timeScale({ time, origin, past: [last] }: OpenState): number {
  const turnover = last.heldVolume / Math.max(Math.abs(last.inflow), last.lossRate);
  return Math.min(time - origin, turnover);
}

/** The strain after a step to `time`. Headway relieves it, and reaching the stop clears it. */
export function strainAfter(
  state: OpenState,
  time: number,
  stop: number,
  failures: number,
): number {
  if (time === stop) return 0;
  const strain = (state.strain ?? 0) + STRAIN_OF_FAILURE * failures;
  const share = (time - state.time) / Math.min(timeScale(state), time - state.stageStart);
  const headway = state.past[0].draining ? DRAINING_HEADWAY : HEADWAY;
  return share < headway ? strain + 1 : strain * Math.exp(-20 * share);
}

export function isStalled(model: Model, state: OpenState, time: number, failures: number): boolean {
  if (failures > 0 && time - state.time < LAST_CHANCE * time) return true;
  // Without storage, repeated failures lead to a blister instead.
  if (model.storage === 0) return false;
  const mostFailures = state.unbalanced ? MOST_FAILURES_OF_NOTCH : MOST_FAILURES;
  return (state.strain ?? 0) > STALLED || failures >= mostFailures;
}
