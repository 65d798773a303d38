import { drivingGradient } from '@hydrofront/lubrication';
import { findRoot } from '@hydrofront/numerics';
import type { Model } from '../model.js';
import { StepFailure } from '../stepping/scheme.js';
import type { Level } from './ladder.js';
import type { Snapshot } from './snapshot.js';
import type { ShutState } from './state.js';
import { similarityFormula, stillFormula, type TimeFormula } from './time-formula.js';

/** A crack under uniform pressure, with the radii of `formula.previous`. */
function uniformCrack(
  model: Model,
  level: Level,
  formula: TimeFormula,
  netPressure: number,
): Snapshot {
  const { equations } = level;
  const { nodeCount } = equations;
  const load = new Float64Array(nodeCount + 1).fill(netPressure).fill(model.lagLoad, nodeCount);
  const unknowns = { load, advance: 0, relativeLag: formula.previous.relativeLag, inflow: 0 };
  equations.evaluate(formula, unknowns, new Float64Array(equations.size));
  const { stressIntensity } = equations;
  return equations.snapshot(formula, unknowns, { motion: 'resting', stressIntensity });
}

/** Broken rock, wet to `fluidRadius` at a uniform net pressure, and open as far as that holds it. */
export function notchSnapshot(
  model: Model,
  level: Level,
  shut: ShutState,
  fluidRadius: number,
  netPressure: number,
): Snapshot {
  const { nodeCount } = level.equations;
  const widest = (shut.brokenRadius - fluidRadius) / fluidRadius;
  const withLag = (lag: number): Snapshot => {
    const crackRadius = lag === widest ? shut.brokenRadius : fluidRadius * (1 + lag);
    return uniformCrack(model, level, stillFormula(shut, crackRadius, lag, nodeCount), netPressure);
  };
  let snapshot = withLag(model.lag ? widest : 0);
  if (snapshot.stressIntensity < 0) {
    const intensity = (root: number): number => withLag(root * root).stressIntensity;
    const lag = findRoot(intensity, 0, Math.sqrt(widest), 0) ** 2;
    snapshot = { ...withLag(lag), stressIntensity: 0 };
  }
  return { ...snapshot, fluidRadius, volumes: { ...shut.volumes, fracture: snapshot.heldVolume } };
}

/**
 * The self-similar fracture at `time`, pumped from a point since `shut`. In rock tough enough, the
 * pressure is uniform and nothing leaks; continuation leads from there to the real rock.
 */
export function similaritySnapshot(
  model: Model,
  level: Level,
  shut: ShutState,
  time: number,
): Snapshot {
  const { radius, pressure } = toughCrack(model, shut, time);
  const formula = similarityFormula(model, shut, time, radius, level.equations.nodeCount);
  const uniform = uniformCrack(model, level, formula, pressure);
  const guess = withFlow(model, level, uniform, formula.pumpRate);
  return level.solver.solveByContinuation(formula, guess, 0.95 * uniform.stressIntensity);
}

/** The largest crack in unbounded rock that holds what is pumped at a nearly uniform pressure. */
export function toughCrack(
  model: Model,
  shut: ShutState,
  time: number,
): { radius: number; pressure: number } {
  const { pump, flow, front, problem, symmetry } = model;
  const volume = pump.volume(time) - shut.volumes.injected;
  const side = symmetry.side(volume);
  for (let radius = 1e5 * side; radius > 1e-6 * side; radius *= 0.8) {
    const pressure = symmetry.pressureScale(problem.rock.planeStrainModulus, volume, radius);
    const area = symmetry.area(radius);
    const gradient = (0.1 * pressure) / radius;
    const flux = gradient * flow.fluid.conductance(volume / area, gradient);
    if (symmetry.perimeter(radius) * flux < pump.rate(time)) continue;
    if (100 * model.leakOff * area * Math.sqrt(time - shut.time) > volume) continue;
    if (radius > shut.brokenRadius / 2) {
      const { growthBias } = similarityFormula(model, shut, time, radius, 0);
      const extension = radius - (problem.initial?.crackRadius ?? 0);
      const speed = Math.min(radius * growthBias, front.maxSpeed / 2);
      const intensity = symmetry.uniformIntensity(pressure, radius);
      if (intensity < 1.1 * front.resistance(speed, extension)) continue;
    }
    return { radius, pressure };
  }
  throw new StepFailure('no crack of any size lets the fluid in and overcomes the resistance');
}

/** Adds the fall in pressure that swells the crack evenly, since a gel does not flow without one. */
function withFlow(
  { flow, symmetry }: Model,
  { grid }: Level,
  crack: Snapshot,
  rate: number,
): Snapshot {
  const { nodes } = grid.mesh;
  const { fluidRadius, opening } = crack;
  const load = crack.load.slice();
  for (let i = nodes.length - 2; i >= 0; i--) {
    const position = (nodes[i] + nodes[i + 1]) / 2;
    const radius = position * fluidRadius;
    const shape = Math.sqrt(1 - position * position);
    const passing = symmetry.passing(position, flow.source.enclosed(radius, fluidRadius));
    const flux = (rate * passing) / symmetry.perimeter(radius);
    const gradient = drivingGradient(flow.fluid, shape * opening[opening.length - 2], flux);
    load[i] = load[i + 1] + gradient * (nodes[i + 1] - nodes[i]) * fluidRadius;
  }
  const excess = grid.mesh.interpolate(load, 0.7) - crack.load[0];
  return {
    ...crack,
    load: load.map((pressure, i) => (i < nodes.length ? pressure - excess : pressure)),
  };
}
