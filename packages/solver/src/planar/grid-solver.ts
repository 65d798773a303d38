import { frontSegments, redistance, type TipConditions } from '@hydrofront/fronts';
import { type Fluid, wetMore } from '@hydrofront/lubrication';
import { Gmres } from '@hydrofront/numerics';
import type { Model } from '../model.js';
import { StepFailure } from '../stepping/scheme.js';
import { extentOf, type Footprint, heldVolume, narrowWidth } from './footprint.js';
import { spread } from './front-band.js';
import { GridEquations, type GridStep } from './grid-equations.js';
import type { Strata } from './strata.js';
import { symmetrize, symmetrizeFootprint } from './symmetrize.js';
import { TipLaw } from './tip-law.js';
import { TipRegion } from './tip-region.js';

const MOST_ITERATIONS = 25;
const FULL_STEPS = 6;
/** Converged corrections, over the largest opening: their root mean square, and any one cell's. */
const OPENING_TOLERANCE = 1.5e-3;
const CELL_TOLERANCE = 0.015;
/** Likewise for the preconditioned residual, since a stalled iteration has small corrections too. */
const RESIDUAL_TOLERANCE = 0.01;
/** In cells. */
const FRONT_TOLERANCE = 0.03;
const LINEAR_REDUCTION = 0.03;
/** In cells. A front further than this from where it was expected has its cells sorted again. */
const MOST_SURPRISE = 0.35;
/** The most by which converged balances may miss the total volume. The rest is scaled away. */
const MOST_IMBALANCE = 2e-3;
/** The first guess holds at least this share of what is pumped, however much leaks. */
const LEAST_KEPT = 0.03;

export interface SolvedStep {
  footprint: Footprint;
  /** m³ lost in the step. */
  leaked: number;
  /** The furthest that the front moved, in cells. */
  advance: number;
  /** The largest along the front, in Pa·√m. */
  stressIntensity: number;
}

/** One backward-Euler step on the grid, by Newton's method with GMRES. */
export class GridSolver {
  iterations = 0;
  readonly #model: Model;
  readonly #strata: Strata;
  readonly #gmres = new Gmres(45);
  #equations?: GridEquations;

  constructor(model: Model, strata: Strata) {
    this.#model = model;
    this.#strata = strata;
  }

  /** `age` is the time over which the fracture has been changing, in s. */
  solve(from: Footprint, start: number, end: number, age: number): SolvedStep {
    const model = this.#model;
    if (!this.#equations?.fits(from)) this.#equations = new GridEquations(from, this.#strata);
    const equations = this.#equations;
    const { cellSize, columns, rows } = from;
    const { planeStrainModulus } = model.problem.rock;
    const duration = end - start;
    const injected = model.pump.volume(end) - model.pump.volume(start);
    const typical = (heldVolume(from) + injected) / narrowWidth(from.extent) ** 2;
    const rheology = localRheology(
      model.flow.fluid,
      typical,
      (planeStrainModulus * typical) / narrowWidth(from.extent) ** 2,
    );
    const law = new TipLaw(model, this.#strata, from, duration, rheology);
    const tips = new TipRegion(from, law, duration);
    const step: GridStep = {
      from,
      start,
      duration,
      injected,
      tips,
      cellSize,
      fluid: model.flow.fluid,
      flowIndex: rheology.flowIndex,
      leastSpeed: (1e-3 * narrowWidth(from.extent)) / age,
      mostLink:
        (1e4 * Math.max(columns, rows) ** 2 * Math.min(columns, rows) * cellSize) /
        planeStrainModulus,
    };
    const kept = injected - equations.wetLoss(from, start, end);
    const opening = firstGuess(from, Math.max(LEAST_KEPT * injected, kept));
    for (let round = 0; round === 0 || (round < 4 && tips.surprise > MOST_SURPRISE); round++) {
      tips.expect(opening);
      symmetrize(from, opening, this.#isUniform);
      equations.begin(step);
      this.#iterate(equations, step, opening);
    }
    if (tips.surprise > MOST_SURPRISE) throw new StepFailure('the front did not settle');
    const stressIntensity = tips.points.reduce(
      (most, point, k) => Math.max(most, law.intensity(point, tips.surveyed[k], tips.advance[k])),
      0,
    );
    const solved = finish(equations, step, opening);
    symmetrizeFootprint(solved.footprint, this.#isUniform);
    return { ...solved, stressIntensity };
  }

  get #isUniform(): boolean {
    return this.#strata.clearance === Infinity;
  }

  #iterate(equations: GridEquations, step: GridStep, opening: Float64Array): void {
    const change = new Float64Array(opening.length);
    const apply = (input: Float64Array, output: Float64Array): void => {
      equations.respond(step, input, output);
      equations.precondition(output);
    };
    equations.evaluate(step, opening, true);
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      this.iterations++;
      equations.prepare(step);
      for (let cell = 0; cell < change.length; cell++) change[cell] = -equations.residual[cell];
      equations.precondition(change);
      const lacking = rootMeanSquare(change, equations.cells);
      const left = this.#gmres.solve(apply, change, LINEAR_REDUCTION);
      symmetrize(step.from, change, this.#isUniform);
      equations.accept(step, change);
      const move = step.tips.lastMove;
      // A cut cell that opens and shuts in turn settles under shorter steps.
      const damping = Math.min(iteration < FULL_STEPS ? 1 : 0.6, 0.6 / move);
      let [largest, changed] = [0, 0];
      for (const cell of equations.cells) {
        largest = Math.max(largest, opening[cell], step.from.opening[cell]);
        changed = Math.max(changed, Math.abs(change[cell]));
        opening[cell] = Math.max(0, opening[cell] + damping * change[cell]);
      }
      if (!Number.isFinite(changed + left + move)) break;
      equations.evaluate(step, opening, false);
      const small =
        rootMeanSquare(change, equations.cells) <= OPENING_TOLERANCE * largest &&
        lacking <= RESIDUAL_TOLERANCE * largest &&
        changed <= CELL_TOLERANCE * largest &&
        move < FRONT_TOLERANCE &&
        left < 0.5;
      if (small && Math.abs(imbalance(equations, step, opening)) < MOST_IMBALANCE) return;
    }
    throw new StepFailure("Newton's iteration on the grid did not converge");
  }
}

function rootMeanSquare(field: Float64Array, cells: Int32Array): number {
  let sum = 0;
  for (let k = 0; k < cells.length; k++) sum += field[cells[k]] * field[cells[k]];
  return Math.sqrt(sum / cells.length);
}

/** The power law that matches the fluid at this opening and gradient. */
function localRheology(
  fluid: Fluid,
  opening: number,
  gradient: number,
): Pick<TipConditions, 'flowIndex' | 'slotConsistency'> {
  if (!(opening > 0)) return { flowIndex: 1, slotConsistency: 1 };
  const conductance = fluid.conductance(opening, gradient);
  const flowIndex = 1 / (1 + Math.log2(fluid.conductance(opening, 2 * gradient) / conductance));
  return {
    flowIndex,
    slotConsistency:
      (opening ** (2 * flowIndex + 1) * gradient) / (conductance * gradient) ** flowIndex,
  };
}

/** Newton shuts many cells at once but opens them one ring at a time, so a pumped crack starts open. */
function firstGuess(from: Footprint, volume: number): Float64Array {
  const weights = from.depth.map((depth) => Math.sqrt(Math.max(0, depth)));
  const depth = volume / from.cellSize ** 2 / weights.reduce((sum, weight) => sum + weight);
  return from.opening.map((opening, cell) => Math.max(opening, 0.3 * depth * weights[cell]));
}

/** The sums over the cells, as depths in m. A shut cell loses only what reaches it. */
function totals(
  { cells, shut, loss, residual }: GridEquations,
  step: GridStep,
  opening: Float64Array,
): Record<'held' | 'lost' | 'had', number> {
  const sums = { held: 0, lost: 0, had: step.injected / step.cellSize ** 2 };
  for (const cell of cells) {
    sums.had += step.from.opening[cell];
    sums.held += opening[cell];
    sums.lost += shut[cell] ? Math.max(0, loss[cell] - residual[cell]) : loss[cell];
  }
  return sums;
}

function imbalance(equations: GridEquations, step: GridStep, opening: Float64Array): number {
  const { held, lost, had } = totals(equations, step, opening);
  return had > 0 ? (held + lost) / had - 1 : held;
}

function finish(
  equations: GridEquations,
  step: GridStep,
  opening: Float64Array,
): Omit<SolvedStep, 'stressIntensity'> {
  const { from, tips, start, duration, cellSize } = step;
  const gains = new Map(tips.cells.map(({ cell, gain }) => [cell, gain]));
  const largest = opening.reduce((most, width) => Math.max(most, width), 0);
  // The tip's springs let a little fluid past the front, where it could never leak away.
  for (const cell of equations.cells) {
    const wetShare = from.wetting.share[cell] + (gains.get(cell) ?? 0);
    if (wetShare < 0.5) opening[cell] = Math.min(opening[cell], 2 * wetShare * largest);
  }
  const { held, lost, had } = totals(equations, step, opening);
  const scale = held + lost > 0 ? had / (held + lost) : 0;
  const { share, from: first, to } = from.wetting;
  const footprint: Footprint = {
    ...from,
    depth: from.depth.slice(),
    opening: opening.map((width) => scale * width),
    pressure: equations.pressure.map((pressure, cell) => (opening[cell] > 0 ? pressure : 0)),
    speed: new Float64Array(opening.length),
    wetting: { share: share.slice(), from: first.slice(), to: to.slice() },
  };
  let advance = 0;
  for (const own of tips.band) {
    const moved = spread(own, tips.advance);
    advance = Math.max(advance, moved);
    footprint.depth[own.cell] += moved;
    footprint.speed[own.cell] = (moved * cellSize) / duration;
  }
  for (const { cell, gain } of tips.cells) {
    if (gain > 0) wetMore(footprint.wetting, cell, gain, start, start + duration);
  }
  const segments = frontSegments(footprint);
  redistance(footprint, segments);
  footprint.extent = extentOf(footprint, segments);
  return { footprint, leaked: (held > 0 ? scale * lost : had) * cellSize * cellSize, advance };
}
