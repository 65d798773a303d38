import type { Model } from '../model.js';
import type { Snapshot } from './snapshot.js';
import type { OpenState, ShutState } from './state.js';
import { storedPressure } from './well.js';

/** A closure that takes less than this share of the time so far is not followed. */
const INSTANT_CLOSURE = 1e-7;
/** Draining through a lag is modelled roughly, so a tighter tolerance would buy nothing but steps. */
const DRAINING_TOLERANCE = 1e-3;

/**
 * How long a shrinking fracture has left, in s. Toward closure a² falls linearly and the volume
 * quadratically; a crack that drains without receding has only its volume to go by.
 */
export function timeLeft({ heldVolume, lossRate, inflow }: Snapshot): number {
  return lossRate > 2 * inflow ? (2 * heldVolume) / (lossRate - inflow) : Infinity;
}

/** The origin of the step's clock: the coming closure, once that is nearer than the fracture's birth. */
export function clockOrigin({ time, origin, past }: OpenState): number {
  const left = timeLeft(past[0]);
  return past.length > 1 && left < time - origin ? time + left : origin;
}

/** The closed fracture, if closure is near enough to extrapolate to, with no stop before it. */
export function closeIfNear(
  model: Model,
  state: OpenState,
  stop: number,
  failures: number,
): ShutState | undefined {
  const [last] = state.past;
  const { volumes } = last;
  const left = timeLeft(last);
  const pumping = model.pump.rate(stop) > 0;
  if (pumping && model.storage === 0) return undefined;
  // The last of the fluid is no thicker than the errors made while there was a thousand times more.
  const tolerance = Math.max(model.tolerance, last.relativeLag > 0 ? DRAINING_TOLERANCE : 0);
  const remnant = volumes.fracture / (tolerance * state.base.fracture);
  const near =
    left < 6 * model.tolerance * (state.time - state.stageStart) ||
    remnant < (last.relativeLag > 0 ? 0.03 : 0.003);
  const meanOpening = last.heldVolume / model.symmetry.area(last.fluidRadius);
  const touching = last.opening[last.opening.length - 2] < 0.1 * meanOpening;
  const lastStep = state.time - (state.past[1]?.time ?? -Infinity);
  const crawling = last.relativeLag > 0 && remnant < 0.3 && lastStep < 1e-4 * left;
  const stuck = left < Infinity && (touching || crawling || (failures > 1 && remnant < 1));
  if (!((near && state.time + 2 * left < stop) || stuck || left < INSTANT_CLOSURE * state.time))
    return undefined;
  return closed(model, state, Math.min(stop, state.time + left), pumping);
}

/** The closed fracture, if the pump is off and neither it nor the well has anything left to lose. */
export function closeIfSpent(model: Model, state: OpenState, stop: number): ShutState | undefined {
  if (model.storage === 0 || model.pump.rate(stop) > 0) return undefined;
  const [{ volumes, lossRate }] = state.past;
  const left = volumes.fracture + model.storage * Math.abs(storedPressure(model, volumes.wellbore));
  if (!(left < model.tolerance * volumes.leaked)) return undefined;
  return closed(model, state, Math.min(stop, state.time + (2 * left) / lossRate), false);
}

function closed(model: Model, state: OpenState, time: number, pumping: boolean): ShutState {
  const [{ volumes, brokenRadius }] = state.past;
  const injected = model.pump.volume(time);
  // The well follows the fracture down to the confining stress, unless the pump holds it up.
  const wellPressure = model.storage > 0 ? storedPressure(model, volumes.wellbore) : 0;
  const released = pumping ? volumes.injected - injected : model.storage * wellPressure;
  return {
    open: false,
    time,
    volumes: {
      ...volumes,
      injected,
      fracture: 0,
      stranded: 0,
      strandedLeaked: volumes.strandedLeaked + volumes.stranded,
      leaked: volumes.leaked + volumes.fracture + (pumping ? 0 : released),
      wellbore: volumes.wellbore - released,
    },
    wetting: state.wetting,
    brokenRadius,
    strandedRadius: 0,
    leastPressure: pumping ? 2 * wellPressure : 0,
  };
}

/**
 * A notch that cannot be followed while the well is still coming up to pressure is taken as shut
 * until that pressure has doubled. It holds less than the well does, or has nearly drained.
 */
export function shutUntilPressed(
  model: Model,
  state: OpenState,
  stop: number,
): ShutState | undefined {
  const [{ volumes, brokenRadius }] = state.past;
  if (model.storage === 0 || model.pump.rate(stop) === 0) return undefined;
  const pressure = storedPressure(model, volumes.wellbore);
  if (!(volumes.fracture < model.storage * Math.abs(pressure) + 0.05 * volumes.leaked))
    return undefined;
  const time = Math.min(stop, state.time + 1e-9 * stop);
  const injected = model.pump.volume(time);
  const wellbore = volumes.wellbore + volumes.fracture + injected - volumes.injected;
  return {
    open: false,
    time,
    volumes: { ...volumes, injected, wellbore, fracture: 0 },
    wetting: state.wetting,
    brokenRadius,
    strandedRadius: 0,
    leastPressure: 2 * Math.abs(storedPressure(model, wellbore)),
  };
}
