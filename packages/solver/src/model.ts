import { type ElasticityKernel, sneddonKernel } from '@hydrofront/elasticity';
import { CrackFront, type CrackFrontLaw, griffithLaw, viscousLaw } from '@hydrofront/fronts';
import {
  type FlowModel,
  gaussianSource,
  newtonianFluid,
  pointSource,
} from '@hydrofront/lubrication';
import type { Problem } from './problem/problem.js';
import { Pump } from './pump.js';

/** A problem with its names resolved to parts and its defaults filled in. */
export interface Model {
  problem: Problem;
  kernel: ElasticityKernel;
  flow: FlowModel;
  front: CrackFront;
  pump: Pump;
  lag: boolean;
  /** The net pressure in the lag, in Pa. */
  lagLoad: number;
  tolerance: number;
}

const laws: Record<string, CrackFrontLaw<never>> = { griffith: griffithLaw, viscous: viscousLaw };

export function buildModel(problem: Problem): Model {
  const { rock, fluid, injection, model = {} } = problem;
  const { type, ...options } = model.crackFront ?? { type: 'griffith' };
  const { source } = injection;
  return {
    problem,
    kernel: sneddonKernel,
    flow: {
      fluid: newtonianFluid(fluid.viscosity),
      source:
        source?.type === 'gaussian' ? gaussianSource(source.width, source.normalize) : pointSource,
      sourceGradient: model.sourceGradient ?? true,
    },
    front: new CrackFront(laws[type] as CrackFrontLaw, options, rock),
    pump: new Pump(injection),
    lag: model.lag ?? true,
    lagLoad: -rock.confiningStress,
    tolerance: problem.numerics?.tolerance ?? 1e-3,
  };
}
