import { cylinderKernel, type ElasticityKernel } from '@hydrofront/elasticity';
import { CrackFront, type CrackFrontLaw } from '@hydrofront/fronts';
import {
  type FlowModel,
  gaussianSource,
  newtonianFluid,
  pointSource,
  powerLawFluid,
  type Source,
} from '@hydrofront/lubrication';
import { guardFluid, guardKernel, guardLaw, guardSource } from './problem/guard-parts.js';
import { findLaw } from './problem/laws.js';
import type { Parts } from './problem/parts.js';
import type { Injection, Problem, Rock } from './problem/problem.js';
import { Pump } from './pump.js';
import { type CrackSymmetry, symmetryOf } from './symmetry.js';

/** A problem with its names resolved to parts and its defaults filled in. */
export interface Model {
  problem: Problem;
  symmetry: CrackSymmetry;
  kernel: ElasticityKernel;
  /** The crack radius at which the run ends, in m. Infinite in unbounded rock. */
  reach: number;
  flow: FlowModel;
  front: CrackFront;
  pump: Pump;
  lag: boolean;
  /** The net pressure in the lag, in Pa. */
  lagLoad: number;
  /** Carter's coefficient, in m/√s. */
  leakOff: number;
  /** The well's storage, in m³/Pa. */
  storage: number;
  tolerance: number;
}

export function buildModel(problem: Problem, parts: Parts = {}): Model {
  const { rock, fluid, injection, model = {} } = problem;
  const { type, ...options } = model.crackFront ?? { type: 'griffith' };
  const law = findLaw(type, parts.laws) as CrackFrontLaw;
  const tolerance = problem.numerics?.tolerance ?? 1e-3;
  const { viscosity = NaN, consistency, flowIndex = 1 } = fluid;
  const builtInFluid =
    consistency === undefined ? newtonianFluid(viscosity) : powerLawFluid(consistency, flowIndex);
  const symmetry = symmetryOf(problem.geometry);
  const kernel = parts.kernel ? guardKernel(parts.kernel) : builtInKernel(rock, symmetry);
  return {
    problem,
    symmetry,
    kernel,
    reach: kernel.reach ?? Infinity,
    flow: {
      symmetry,
      fluid: parts.fluid ? guardFluid(parts.fluid) : builtInFluid,
      source: parts.source ? guardSource(parts.source) : builtInSource(injection, symmetry),
      sourceGradient:
        (model.sourceGradient ?? true) &&
        Boolean(parts.source ?? injection.source?.type === 'gaussian'),
    },
    front: new CrackFront(findLaw(type) ? law : guardLaw(law), options, rock),
    pump: new Pump(injection, { tolerance, span: problem.time, volumeUnit: symmetry.volumeUnit }),
    lag: model.lag ?? true,
    lagLoad: (model.lagPressure ?? 0) - rock.confiningStress,
    leakOff: rock.leakOffCoefficient ?? 0,
    storage: injection.wellboreStorage ?? 0,
    tolerance,
  };
}

function builtInKernel(
  { specimen, poissonRatio = NaN }: Rock,
  symmetry: CrackSymmetry,
): ElasticityKernel {
  return specimen ? cylinderKernel({ ...specimen, poissonRatio }) : symmetry.kernel;
}

function builtInSource(
  { source, wellRadius, wellboreStorage }: Injection,
  symmetry: CrackSymmetry,
): Source {
  if (source?.type === 'gaussian') return gaussianSource(source.width, source.normalize, symmetry);
  // A well that feeds the centre but feels the pressure at its wall is unstable, so it is spread.
  return wellboreStorage && wellRadius
    ? gaussianSource(wellRadius / symmetry.wellRadiusInWidths, true, symmetry)
    : pointSource;
}
