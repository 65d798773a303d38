import type { Mesh } from '@hydrofront/numerics';
import type { Model } from '../model.js';
import { StepFailure } from '../stepping/scheme.js';
import type { NewtonSolver } from './newton-solver.js';
import type { Snapshot, Unknowns } from './snapshot.js';
import type { TimeFormula } from './time-formula.js';

const LAG_SEARCH_RATIO = 4;
const MOST_SEARCH_STEPS = 60;

/** Solves one step with the lag open or filled, whichever is consistent. */
export class StepSolver {
  readonly #model: Model;
  readonly #newton: NewtonSolver;
  /** The last element's size on the finest mesh, which cannot tell a smaller lag from none. */
  readonly #leastLag: number;
  readonly #mesh: Mesh;

  constructor(model: Model, newton: NewtonSolver, mesh: Mesh, leastLag: number) {
    this.#model = model;
    this.#newton = newton;
    this.#leastLag = leastLag;
    this.#mesh = mesh;
  }

  solve(formula: TimeFormula, guess: Unknowns): Snapshot {
    if (!this.#model.lag) return this.#newton.solve(formula, guess);
    if (guess.relativeLag >= this.#leastLag) {
      return this.#tryOpen(formula, guess) ?? this.#searchLag(formula, guess);
    }
    return this.#searchLag(formula, { ...guess, relativeLag: 0 });
  }

  /**
   * For a guess whose K_I, `intensity`, is far above the resistance: starts from rock just that tough,
   * and weakens it by degrees.
   */
  solveByContinuation(formula: TimeFormula, guess: Unknowns, intensity: number): Snapshot {
    let leastResistance = Math.max(0, intensity);
    let solved = this.solve({ ...formula, leastResistance }, guess);
    for (
      let ratio = 0.7, steps = 0;
      solved.stressIntensity <= leastResistance * (1 + 1e-9);
      steps++
    ) {
      if (leastResistance === 0) break;
      if (ratio > 0.999 || steps > MOST_SEARCH_STEPS) throw new StepFailure(NO_START);
      const next = ratio < 1e-3 || leastResistance < 1e-9 * intensity ? 0 : ratio * leastResistance;
      const trial = unlessFailure(() => this.solve({ ...formula, leastResistance: next }, solved));
      if (trial) [solved, leastResistance] = [trial, next];
      ratio = trial ? ratio ** 1.5 : Math.max(ratio, 1e-3) ** 0.4;
    }
    return solved;
  }

  /** Tension within the last element stands for a lag that the mesh cannot resolve. */
  #tensionIsUnresolved({ load }: Snapshot): boolean {
    return load[load.length - 2 - this.#mesh.order] >= this.#model.lagLoad;
  }

  get #isFinest(): boolean {
    return this.#mesh.size(this.#mesh.elementCount - 1) <= Math.min(this.#leastLag, 1e-4);
  }

  /**
   * A first lag for a filled crack in tension. Behind a tip without toughness, a lag that is too
   * small has no solution at all, and the true one is about ten times as long as the tension.
   */
  #firstLag(formula: TimeFormula, filled: Snapshot): Snapshot | undefined {
    const { nodes } = this.#mesh;
    const { lagLoad } = this.#model;
    const holding = nodes.findLast((_, i) => filled.load[i] >= lagLoad) ?? 0;
    for (const multiple of [8, 3, 25]) {
      const relativeLag = Math.max(this.#leastLag, multiple * (1 - holding));
      if (relativeLag > 1) continue;
      const load = filled.load.map((pressure, i) => {
        if (i === nodes.length) return pressure;
        const above = this.#mesh.interpolate(filled.load, nodes[i] / (1 + relativeLag)) - lagLoad;
        return lagLoad + (Math.max(0, above) * (1 - nodes[i])) / (1 - nodes[i] + relativeLag / 4);
      });
      const guess = { ...filled, load, relativeLag, advance: filled.advance + relativeLag / 2 };
      const open = this.#tryOpen(formula, guess);
      if (open) return open;
    }
    return undefined;
  }

  #tryOpen(formula: TimeFormula, guess: Unknowns): Snapshot | undefined {
    return unlessFailure(() => this.#newton.solve(formula, guess, this.#leastLag / 2));
  }

  /**
   * Holds the lag at trial sizes until the pressure at the fluid front brackets the lag's. Newton's
   * method alone points the wrong way from a lag that is too small.
   */
  #searchLag(formula: TimeFormula, guess: Unknowns): Snapshot {
    const least = this.#leastLag;
    const hold = (from: Unknowns, relativeLag: number): Snapshot =>
      this.#newton.solve(formula, { ...from, relativeLag });
    const excess = ({ load }: Unknowns): number => load[load.length - 2] - this.#model.lagLoad;
    const first = hold(guess, guess.relativeLag);
    if (guess.relativeLag === 0 && this.#isFinest && this.#tensionIsUnresolved(first)) return first;
    let near = first;
    const shrinking = excess(near) >= 0;
    let far = near;
    for (let steps = 0, ratio = LAG_SEARCH_RATIO; excess(far) >= 0 === shrinking; steps++) {
      near = far;
      const lag = near.relativeLag;
      if (shrinking && lag === 0) return near;
      if (steps > MOST_SEARCH_STEPS || ratio < 1.001) throw new StepFailure(NO_LAG);
      const next = shrinking
        ? lag <= least
          ? 0
          : Math.max(least, lag / ratio)
        : Math.max(least, lag * ratio);
      const trial = unlessFailure(() => hold(near, next));
      if (
        !trial &&
        far.relativeLag <= least * LAG_SEARCH_RATIO &&
        !shrinking &&
        guess.relativeLag === 0
      ) {
        const open = this.#firstLag(formula, first);
        if (open) return open;
        if (this.#tensionIsUnresolved(first)) return first;
        throw new StepFailure(NO_LAG);
      }
      if (!trial && lag <= least) throw new StepFailure(NO_LAG);
      ratio = trial ? Math.min(LAG_SEARCH_RATIO, ratio ** 1.3) : ratio ** 0.3;
      far = trial ?? near;
    }
    if (near.relativeLag === 0) return near;
    if (far.relativeLag === 0) return far;
    for (let steps = 0; steps < 10; steps++) {
      const share = excess(near) / (excess(near) - excess(far));
      const open = this.#tryOpen(formula, between(near, far, share));
      if (open) return open;
      const middle = between(near, far, 0.5);
      const trial = hold(middle, middle.relativeLag);
      if (excess(trial) >= 0 === shrinking) near = trial;
      else far = trial;
    }
    throw new StepFailure(NO_LAG);
  }
}

const NO_START = 'no consistent starting state was found';
const NO_LAG = 'no position of the fluid front balances the flow';

function between(from: Unknowns, to: Unknowns, share: number): Unknowns {
  return {
    load: from.load.map((value, i) => value + share * (to.load[i] - value)),
    inflow: from.inflow + share * (to.inflow - from.inflow),
    advance: from.advance + share * (to.advance - from.advance),
    relativeLag: from.relativeLag * (to.relativeLag / from.relativeLag) ** share,
  };
}

export function unlessFailure<T>(solve: () => T): T | undefined {
  try {
    return solve();
  } catch (error) {
    if (error instanceof StepFailure) return undefined;
    throw error;
  }
}
