import type { Model } from '../model.js';
import type { Notch } from '../problem/problem.js';
import { StepFailure } from '../stepping/scheme.js';
import type { Equations } from './equations.js';
import type { Snapshot } from './snapshot.js';
import type { StepSolver } from './step-solver.js';
import { similarityFormula, type TimeFormula } from './time-formula.js';

/** A crack under uniform pressure, with the radii of `formula.previous`. */
function uniformCrack(
  model: Model,
  equations: Equations,
  formula: TimeFormula,
  netPressure: number,
): Snapshot {
  const { nodeCount } = equations;
  const load = new Float64Array(nodeCount + 1).fill(netPressure).fill(model.lagLoad, nodeCount);
  const unknowns = { load, advance: 0, relativeLag: formula.previous.relativeLag };
  equations.evaluate(formula, unknowns, new Float64Array(nodeCount));
  const { stressIntensity, response } = equations;
  if (!response.every(Number.isFinite)) {
    throw new StepFailure(`the kernel "${model.kernel.name}" gave a response that is not finite`);
  }
  return equations.snapshot(formula, unknowns, { motion: 'resting', stressIntensity });
}

/** The notch at time 0, as the user gave it. */
export function notchSnapshot(model: Model, equations: Equations, notch: Notch): Snapshot {
  const { crackRadius, fluidRadius, netPressure } = notch;
  const relativeLag = (crackRadius - fluidRadius) / fluidRadius;
  const still: TimeFormula = {
    time: 0,
    previous: { crackRadius, fluidRadius, relativeLag, brokenRadius: crackRadius },
    weight: 0,
    growthBias: 0,
    stretchBias: 0,
    shareHistory: new Float64Array(equations.nodeCount),
    pumpRate: 0,
    volumes: () => ({ injected: 0, fracture: 1, dropped: 0 }),
    leastResistance: 0,
  };
  const snapshot = uniformCrack(model, equations, still, netPressure);
  return {
    ...snapshot,
    fluidRadius,
    volumes: { ...snapshot.volumes, fracture: snapshot.heldVolume },
  };
}

/**
 * The self-similar fracture at `time`, for pumping that began at `origin`. In rock tough enough, the
 * pressure is uniform; continuation leads from there to the real rock.
 */
export function similaritySnapshot(
  model: Model,
  equations: Equations,
  solver: StepSolver,
  origin: number,
  time: number,
): Snapshot {
  const { pump, flow, front } = model;
  const { nodeCount } = equations;
  const volume = pump.volume(time) - pump.volume(origin);
  for (let radius = 1e5 * Math.cbrt(volume); radius > 1e-6 * Math.cbrt(volume); radius *= 0.8) {
    const formula = similarityFormula(origin, time, pump, radius, nodeCount);
    const pressure = (3 * equations.crack.planeStrainModulus * volume) / (16 * radius ** 3);
    const gradient = (0.1 * pressure) / radius;
    const flux = gradient * flow.fluid.conductance(volume / (Math.PI * radius ** 2), gradient);
    if (2 * Math.PI * radius * flux < formula.pumpRate) continue;
    const intensity = 2 * pressure * Math.sqrt(radius / Math.PI);
    if (intensity < 1.1 * front.resistance(radius * formula.growthBias, radius)) continue;
    const uniform = uniformCrack(model, equations, formula, pressure);
    return solver.solveByContinuation(formula, uniform, 0.95 * uniform.stressIntensity);
  }
  throw new StepFailure('no crack of any size lets the fluid in and overcomes the resistance');
}
