import type { FluidFrontRule } from '@hydrofront/fronts';
import type { FlowGrid } from '@hydrofront/lubrication';
import type { Model } from '../model.js';
import { StepFailure } from '../stepping/scheme.js';
import { Bracket } from './bracket.js';
import type { PressureSolver } from './pressure-solver.js';
import { type Filling, heldVolume, type TimeStep } from './state.js';

const TOLERANCE = 1e-8;
const MOST_ITERATIONS = 60;
const LONGEST_MOVE = 0.05;

export interface FluidLoopParts {
  model: Model;
  grid: FlowGrid;
  rule: FluidFrontRule;
  pressure: PressureSolver;
}

/** Box 1's inner loop for one step: the fluid front and the pressure in turn, at a fixed tip. */
export class FluidLoop {
  readonly #parts: FluidLoopParts;
  readonly #step: TimeStep;
  #latest: Filling;
  #fluidRadius: number;
  #filled: boolean;
  /** Aitken's factor on the rule's update. */
  #gain = 1;

  constructor(parts: FluidLoopParts, step: TimeStep) {
    const { from, duration } = step;
    this.#parts = parts;
    this.#step = step;
    this.#latest = from;
    this.#fluidRadius = Math.max(
      from.fluidRadius / 2,
      from.fluidRadius + duration * from.fluidSpeed,
    );
    this.#filled = from.fluidRadius === from.crackRadius;
  }

  solve(crackRadius: number): Filling {
    const { lag, lagLoad } = this.#parts.model;
    if (this.#filled || !lag) {
      const filling = this.#fill(crackRadius, crackRadius, true);
      if (!lag || filling.load[filling.load.length - 2] >= lagLoad) return filling;
    }
    const bracket = new Bracket();
    let radius = Math.min(this.#fluidRadius, crackRadius);
    let before: { radius: number; update: number } | undefined;
    for (let i = 0; i < MOST_ITERATIONS; i++) {
      const filling = this.#fill(crackRadius, radius, false);
      const update = this.#nextRadius(filling) - radius;
      if (!Number.isFinite(update)) break;
      this.#filled = radius === crackRadius && update > 0;
      if (this.#filled) return this.#fill(crackRadius, crackRadius, true);
      if (Math.abs(update) <= TOLERANCE * radius) {
        this.#fluidRadius = radius;
        return filling;
      }
      if (before) {
        const secant = (radius - before.radius) / (before.update - update);
        this.#gain = secant > 0 && secant < Infinity ? secant : 2 * this.#gain;
      }
      before = { radius, update };
      const proposed = Math.min(crackRadius, radius + this.#gain * update);
      radius = bracket.next(radius, proposed, LONGEST_MOVE * radius);
      if (radius === before.radius) break;
    }
    throw new StepFailure('the fluid front did not converge');
  }

  #fill(crackRadius: number, fluidRadius: number, filled: boolean): Filling {
    const fronts = { crackRadius, fluidRadius, filled };
    return (this.#latest = this.#parts.pressure.solve(this.#step, fronts, this.#latest));
  }

  #nextRadius(filling: Filling): number {
    const { model, grid, rule } = this.#parts;
    const { from, duration, inflow } = this.#step;
    const { fluidRadius, opening, flux } = filling;
    // Means over the last element: at the front itself the opening vanishes as the lag closes.
    let [measure, openingSum, fluxSum] = [0, 0, 0];
    for (let q = grid.points.length - grid.pointsPerElement; q < grid.points.length; q++) {
      const weight = grid.weights[q] * grid.points[q];
      measure += weight;
      openingSum += weight * Math.abs(opening[q]);
      fluxSum += weight * flux[q];
    }
    const supplied = duration * inflow * model.flow.source.enclosed(fluidRadius, fluidRadius);
    return rule.nextPosition({
      timeStep: duration,
      startPosition: from.fluidRadius,
      position: fluidRadius,
      frontArea: (2 * Math.PI * fluidRadius * openingSum) / measure,
      fluidVelocity: fluxSum / openingSum,
      surplusVolume: heldVolume(from) + supplied - heldVolume(filling),
    });
  }
}
