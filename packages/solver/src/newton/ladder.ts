import { Mesh } from '@hydrofront/numerics';
import type { Model } from '../model.js';
import { type Discretization, discretize } from './discretization.js';
import { Equations } from './equations.js';
import { NewtonSolver } from './newton-solver.js';
import type { Resolution } from './resolution.js';
import type { Snapshot } from './snapshot.js';
import { StepSolver } from './step-solver.js';
import { stillFormula } from './time-formula.js';

/** A mesh with its equations and their solvers. */
export interface Level extends Discretization {
  equations: Equations;
  newton: NewtonSolver;
  solver: StepSolver;
}

const LARGEST_TIP_ELEMENT = 0.15;
/** Newton's corrections need not fall below this in a fracture that has lost most of its fluid. */
const ROUND_OFF = 5e-9;

/**
 * Nested meshes: level 0 is the finest, and each next one joins the last two elements at the tip.
 * Only an advancing tip needs the finest. At one that leaks dry, it resolves a suction that no fluid
 * could bear, at sizes that bear on nothing.
 */
export class Ladder {
  readonly coarsest: number;
  readonly #model: Model;
  readonly #resolution: Resolution;
  readonly #levels: (Level | undefined)[] = [];

  constructor(model: Model, resolution: Resolution) {
    this.#model = model;
    this.#resolution = resolution;
    this.coarsest = this.within(LARGEST_TIP_ELEMENT);
  }

  get iterations(): number {
    return this.#levels.reduce((sum, level) => sum + (level?.newton.iterations ?? 0), 0);
  }

  /** The coarsest level whose last element is at most `size`. */
  within(size: number): number {
    return Math.max(0, this.#resolution.mesh.edges.filter((edge) => 1 - edge <= size).length - 2);
  }

  at(index: number): Level {
    return (this.#levels[index] ??= this.#build(index));
  }

  /** The same fracture on another level. Each node's share of the fluid carries over exactly. */
  transfer(snapshot: Snapshot, from: number, to: number): Snapshot {
    if (from === to) return snapshot;
    const [source, target] = [this.at(from).grid.mesh, this.at(to).grid.mesh];
    const load = new Float64Array(target.nodes.length + 1).fill(this.#model.lagLoad);
    target.nodes.forEach((node, i) => (load[i] = source.interpolate(snapshot.load, node)));
    if (to > from) return { ...snapshot, load, shares: restrict(snapshot.shares, source, target) };
    const { equations } = this.at(to);
    const { crackRadius, relativeLag } = snapshot;
    const formula = stillFormula(snapshot, crackRadius, relativeLag, equations.nodeCount);
    const unknowns = { load, advance: 0, relativeLag, inflow: 0 };
    equations.evaluate(formula, unknowns, new Float64Array(equations.size));
    return { ...snapshot, load, shares: equations.snapshot(formula, unknowns, snapshot).shares };
  }

  #build(index: number): Level {
    const model = this.#model;
    const { mesh: finest, stepTolerance } = this.#resolution;
    const mesh = new Mesh([...finest.edges.subarray(0, -1 - index), 1], finest.order);
    const discretization = discretize(model.kernel, mesh);
    const equations = new Equations(model, discretization);
    const tolerance = Math.max(ROUND_OFF, Math.min(1e-5, stepTolerance / 30));
    const newton = new NewtonSolver(model, equations, tolerance);
    const solver = new StepSolver(model, newton, mesh, finest.size(finest.elementCount - 1));
    return { ...discretization, equations, newton, solver };
  }
}

/** A coarse shape function is a sum of fine ones, weighted by its values at their nodes. */
function restrict(shares: Float64Array, fine: Mesh, coarse: Mesh): Float64Array {
  const last = coarse.elementCount - 1;
  const first = last * coarse.order;
  const restricted = shares.slice(0, coarse.nodes.length).fill(0, first);
  for (let i = first; i < shares.length; i++) {
    const shapes = coarse.basis.values((fine.nodes[i] - coarse.edges[last]) / coarse.size(last));
    shapes.forEach((shape, k) => (restricted[first + k] += shape * shares[i]));
  }
  return restricted;
}
