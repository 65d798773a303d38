import type { Mesh } from '@hydrofront/numerics';
import type { Model } from '../model.js';
import { type Discretization, discretize } from './discretization.js';
import { Equations } from './equations.js';
import { NewtonSolver } from './newton-solver.js';
import { StepSolver } from './step-solver.js';

/** A mesh with its equations and their solvers. */
export interface Level extends Discretization {
  equations: Equations;
  newton: NewtonSolver;
  solver: StepSolver;
}

export function buildLevel(model: Model, mesh: Mesh, stepTolerance: number): Level {
  const discretization = discretize(model.kernel, mesh);
  const equations = new Equations(model, discretization);
  const newton = new NewtonSolver(model, equations, Math.min(1e-5, stepTolerance / 30));
  const solver = new StepSolver(model, newton, mesh.size(mesh.elementCount - 1));
  return { ...discretization, equations, newton, solver };
}
