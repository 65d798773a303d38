import { newBand, type Wetting } from '@hydrofront/lubrication';
import { findRoot } from '@hydrofront/numerics';
import type { Model } from '../model.js';
import type { Level } from './ladder.js';
import { NO_VOLUMES, type Snapshot } from './snapshot.js';
import { notchSnapshot, similaritySnapshot, toughCrack } from './start.js';
import { type NewtonState, type OpenState, SHORTEST_STEP, type ShutState } from './state.js';
import { unlessFailure } from './step-solver.js';
import { storedPressure, storedVolume } from './well.js';

/** A start from a point begins and has settled at these shares of the time to the next stop. */
const POINT_START = 1e-4;
const POINT_SETTLED = 1e-2;
/** In a bounded body it begins within this share of the reach, to have settled well before the wall. */
const POINT_REACH = 0.01;
/** A shut notch opens at this share of the pressure that would make it grow, or let the rate in. */
const SEED_SHARE = 0.01;

export function initialState(model: Model, level: Level, firstStop: number): NewtonState {
  const { crackRadius = 0, fluidRadius = 0, netPressure = 0 } = model.problem.initial ?? {};
  const wet = model.leakOff > 0 && fluidRadius > 0;
  const wetting: Wetting = wet ? [newBand(0, 0, 0, model.symmetry.area(fluidRadius), 0)] : [];
  const volumes = NO_VOLUMES;
  const shut: ShutState = {
    open: false,
    time: 0,
    volumes,
    wetting,
    brokenRadius: crackRadius,
    strandedRadius: 0,
    leastPressure: 0,
  };
  if (!(fluidRadius > 0 && netPressure > 0)) return shut;
  return fromNotch(
    model,
    notchSnapshot(model, level, shut, fluidRadius, netPressure),
    wetting,
    firstStop,
  );
}

/** Leads a shut crack toward `stop`, and opens it if the pump runs. */
export function advanceShut(
  model: Model,
  level: Level,
  shut: ShutState,
  stop: number,
  failures: number,
): NewtonState {
  const { pump } = model;
  if (pump.rate(stop) === 0) return { ...shut, time: stop };
  if (model.storage > 0) return fillWell(model, level, shut, stop);
  return openFromPoint(model, level, shut, shut.time, stop, failures);
}

/** The fracture that has grown from a point since `shut`, a little after `now`. */
export function openFromPoint(
  model: Model,
  level: Level,
  shut: ShutState,
  now: number,
  stop: number,
  failures: number,
): OpenState {
  const origin = shut.time;
  const timeFor = (span: number): number =>
    Math.min(
      stop,
      Math.max(origin + POINT_START * span, origin + 1.1 * (now - origin), now * (1 + 1e-9)),
    );
  // An earlier fracture has leaked less, and is easier to find.
  const earlier = 30 ** (failures % 5);
  let span = stop - origin;
  const shorten = (radiusAt: (time: number) => number): void => {
    for (let tries = 0; tries < 20 && timeFor(span / 4) < timeFor(span); tries++, span /= 4) {
      if (radiusAt(timeFor(span)) <= POINT_REACH * model.reach) return;
    }
  };
  let tried: Snapshot | undefined;
  if (model.reach < Infinity) {
    // The estimate is cheap and keeps the solve within the body, but it knows nothing of a lag.
    shorten((time) => toughCrack(model, shut, time).radius);
    shorten((time) => {
      tried = unlessFailure(() => similaritySnapshot(model, level, shut, time));
      return (tried?.crackRadius ?? Infinity) - shut.brokenRadius;
    });
  }
  const time = timeFor(span / earlier);
  const snapshot = tried?.time === time ? tried : similaritySnapshot(model, level, shut, time);
  return {
    open: true,
    level: 0,
    patience: 0,
    time,
    past: [snapshot],
    base: shut.volumes,
    wetting: snapshot.wetted ? [...shut.wetting, snapshot.wetted] : shut.wetting,
    strandedRadius: shut.strandedRadius,
    origin,
    stageStart: origin,
    settledAt: origin + POINT_SETTLED * span,
    firstStep: 0.02 * (time - origin),
    unbalanced: false,
  };
}

/** How long the coming stage takes to pump as much as the fracture and the well hold. */
export function doublingTime(model: Model, last: Snapshot): number {
  const { pump, problem, storage } = model;
  const { time, volumes } = last;
  const inWell = storage > 0 ? storage * Math.abs(storedPressure(model, volumes.wellbore)) : 0;
  const heldVolume = last.heldVolume + inWell;
  let span = heldVolume / pump.stageAfter(time).rate;
  if (span > problem.time.end) return Infinity;
  const ramp = problem.injection.rampTime ?? 0;
  while (span < ramp && pump.volume(time + span) - pump.volume(time) < heldVolume) span *= 2;
  return span;
}

function fromNotch(model: Model, notch: Snapshot, wetting: Wetting, stop: number): OpenState {
  const { time, heldVolume, fluidRadius } = notch;
  const drainingTime = (heldVolume / (4 * model.leakOff * model.symmetry.area(fluidRadius))) ** 2;
  const age = Math.min(stop - time, doublingTime(model, notch), drainingTime);
  return {
    open: true,
    level: 0,
    patience: 0,
    time,
    past: [notch],
    base: notch.volumes,
    strandedRadius: 0,
    wetting,
    origin: time - age,
    stageStart: time,
    settledAt: time,
    firstStep: Math.max(SHORTEST_STEP * time, Math.min(1e-5 * (stop - time), 1e-3 * age)),
    unbalanced: true,
  };
}

/** The well takes all that is pumped until its pressure lifts the notch, which it then fills. */
function fillWell(model: Model, level: Level, shut: ShutState, stop: number): NewtonState {
  const { pump, problem } = model;
  const { source } = problem.injection;
  const width = source?.type === 'gaussian' ? source.width : Infinity;
  const radius = problem.initial?.fluidRadius || Math.min(width, shut.brokenRadius);
  const at = (time: number): ShutState => {
    const injected = pump.volume(time);
    const wellbore = shut.volumes.wellbore + injected - shut.volumes.injected;
    return { ...shut, time, volumes: { ...shut.volumes, injected, wellbore } };
  };
  const needed = storedVolume(model, seedPressure(model, shut, radius, stop));
  const excess = (time: number): number => at(time).volumes.wellbore - needed;
  if (excess(stop) <= 0) return at(stop);
  const time = excess(shut.time) < 0 ? findRoot(excess, shut.time, stop, 0) : shut.time;
  const full = at(time);
  const { wellbore } = full.volumes;
  const filled = (pressure: number): Snapshot =>
    notchSnapshot(model, level, full, radius, pressure);
  const lacking = (pressure: number): number =>
    filled(pressure).heldVolume + storedVolume(model, pressure) - wellbore;
  const highest = storedPressure(model, wellbore);
  const notch = filled(findRoot(lacking, 1e-12 * highest, highest, 0));
  const volumes = { ...notch.volumes, wellbore: wellbore - notch.heldVolume };
  const fresh = model.leakOff > 0 && shut.wetting.length === 0;
  const wetting = fresh ? [newBand(time, time, 0, model.symmetry.area(radius), 0)] : shut.wetting;
  return fromNotch(model, { ...notch, volumes }, wetting, stop);
}

/** The net pressure at which a shut notch is given its first fluid. */
function seedPressure(model: Model, shut: ShutState, radius: number, stop: number): number {
  const { problem, flow, pump, leakOff } = model;
  const { dimension } = model.symmetry;
  const conveying = (rate: number): number => {
    for (let pressure = 1; ; pressure *= 1.2) {
      const opening = (pressure * radius) / problem.rock.planeStrainModulus;
      const carried =
        radius ** (dimension - 2) * pressure * flow.fluid.conductance(opening, pressure / radius);
      if (!(carried < rate) || pressure > 1e12) return pressure;
    }
  };
  const growing = model.front.resistance(0, 0) / Math.sqrt(shut.brokenRadius);
  const leak = (leakOff * radius ** dimension) / Math.sqrt(stop);
  const seed = SEED_SHARE * Math.max(growing, conveying(pump.rate(stop)));
  return Math.max(shut.leastPressure, seed, conveying(leak));
}
