import { PlaneKernel } from '@hydrofront/elasticity';
import {
  freshLoss,
  GridFlow,
  type GridFlowStep,
  GridMultigrid,
  wetLoss,
} from '@hydrofront/lubrication';
import { type Footprint, type Grid, narrowWidth, wellCell } from './footprint.js';
import { TIP_DEPTH } from './front-band.js';
import type { Strata } from './strata.js';
import { ACTIVE_DEPTH, type TipRegion } from './tip-region.js';

/** How hard a cell centred on the front is held to the near-tip solution, over its own stiffness. */
const TIP_STIFFNESS = 40;

export interface GridStep extends GridFlowStep {
  from: Footprint;
  /** s. */
  start: number;
  /** m³. */
  injected: number;
  tips: TipRegion;
}

/**
 * Each cell's volume balance over a step, as a function of the openings alone. A tip cell's pressure
 * has a stiff spring to the near-tip opening, so no cell's balance is given up. A shut cell is one
 * that would lose more than it has: it loses just that.
 */
export class GridEquations {
  readonly pressure: Float64Array;
  /** What each cell's balance lacks, as a depth in m. */
  readonly residual: Float64Array;
  /** What Carter's law would take from each cell, in m. */
  readonly loss: Float64Array;
  readonly shut: Uint8Array;
  cells = new Int32Array(0);
  readonly #grid: Grid;
  /** E′ over the cell size, in Pa/m. */
  readonly #stiffness: number;
  readonly #kernel: PlaneKernel;
  readonly #flow: GridFlow;
  readonly #multigrid: GridMultigrid;
  readonly #stress: Float64Array;
  readonly #leakOff: Float64Array;
  readonly #spring: Float64Array;
  readonly #oldLoss: Float64Array;
  readonly #work: Float64Array;
  readonly #active: Uint8Array;
  #tipChanges: [target: Float64Array, gain: Float64Array] = [
    new Float64Array(0),
    new Float64Array(0),
  ];

  constructor({ cellSize, columns, rows, wellRow }: Grid, strata: Strata) {
    const field = (): Float64Array => new Float64Array(columns * rows);
    this.#grid = { cellSize, columns, rows, wellRow };
    this.#stiffness = strata.atWell.planeStrainModulus / cellSize;
    this.#kernel = new PlaneKernel(columns, rows);
    this.#flow = new GridFlow(columns, rows);
    this.#multigrid = new GridMultigrid(columns, rows);
    [this.pressure, this.residual, this.loss, this.#work] = [field(), field(), field(), field()];
    [this.#stress, this.#leakOff, this.#spring, this.#oldLoss] = [
      field(),
      field(),
      field(),
      field(),
    ];
    [this.shut, this.#active] = [new Uint8Array(columns * rows), new Uint8Array(columns * rows)];
    for (let j = 0; j < rows; j++) {
      const [low, high] = [(j - wellRow - 0.5) * cellSize, (j - wellRow + 0.5) * cellSize];
      this.#stress.fill(
        strata.stress.mean(low, high) - strata.atWell.confiningStress,
        j * columns,
        (j + 1) * columns,
      );
      this.#leakOff.fill(strata.leakOff.mean(low, high), j * columns, (j + 1) * columns);
    }
  }

  fits(grid: Grid): boolean {
    return (['cellSize', 'columns', 'rows', 'wellRow'] as const).every(
      (key) => grid[key] === this.#grid[key],
    );
  }

  /** What Carter's law takes between two times from the rock that is wet already, in m³. */
  wetLoss({ wetting, cellSize }: Footprint, start: number, end: number): number {
    const add = (sum: number, leakOff: number, cell: number): number =>
      sum + (leakOff && leakOff * wetLoss(wetting, cell, start, end));
    return cellSize * cellSize * this.#leakOff.reduce(add, 0);
  }

  /** Sets the cells that take part, from where the front is expected. */
  begin(step: GridStep): void {
    const { from, start, duration, tips } = step;
    const cells: number[] = [];
    for (let cell = 0; cell < tips.expected.length; cell++) {
      const depth = tips.expected[cell];
      const active = (this.#active[cell] = depth > ACTIVE_DEPTH || from.opening[cell] > 0 ? 1 : 0);
      if (active) cells.push(cell);
      const nearness = Math.max(0, 1 - depth / TIP_DEPTH);
      this.#spring[cell] =
        TIP_STIFFNESS * this.#kernel.self * this.#stiffness * nearness * nearness;
      const leakOff = active * this.#leakOff[cell];
      this.#oldLoss[cell] =
        leakOff && leakOff * wetLoss(from.wetting, cell, start, start + duration);
    }
    this.cells = Int32Array.from(cells);
    this.#tipChanges = [new Float64Array(tips.cells.length), new Float64Array(tips.cells.length)];
    this.#flow.begin(step, this.cells, from.opening, from.pressure);
  }

  /** `isRough` marks a guess, whose pressure gradients mean nothing. */
  evaluate(step: GridStep, opening: Float64Array, isRough: boolean): void {
    const { from, tips, cellSize } = step;
    const { pressure, residual, loss, cells } = this;
    tips.evaluate(opening);
    this.#load(opening, pressure);
    loss.set(this.#oldLoss);
    for (const { cell, target, gain } of tips.cells) {
      pressure[cell] -= this.#spring[cell] * target;
      loss[cell] += this.#leakOff[cell] * gain * freshLoss(step.duration);
    }
    residual.fill(0);
    let mostTransfer = step.injected / (cellSize * cellSize);
    for (const cell of cells) {
      mostTransfer += Math.max(0, from.opening[cell] - opening[cell]);
      pressure[cell] += this.#stress[cell];
      residual[cell] = opening[cell] - from.opening[cell] + loss[cell];
    }
    residual[wellCell(from)] -= step.injected / (cellSize * cellSize);
    this.#flow.evaluate(
      step,
      cells,
      this.#active,
      { opening, pressure, isRough, mostTransfer },
      residual,
    );
    for (const cell of cells) this.shut[cell] = opening[cell] === 0 && residual[cell] >= 0 ? 1 : 0;
  }

  /** Writes the change in the residual for a change in opening. */
  respond(step: GridStep, change: Float64Array, output: Float64Array): void {
    const pressure = this.#pressureChange(step, change);
    const [, gains] = this.#tipChanges;
    const fresh = freshLoss(step.duration);
    output.set(change);
    step.tips.cells.forEach(
      ({ cell }, k) => (output[cell] += this.#leakOff[cell] * gains[k] * fresh),
    );
    this.#flow.respond(this.cells, change, pressure, output);
  }

  /** Tells the flow of the change that is about to be made. */
  accept(step: GridStep, change: Float64Array): void {
    if (step.flowIndex === 1) step.tips.respond(change, ...this.#tipChanges);
    else this.#flow.accept(this.cells, change, this.#pressureChange(step, change));
  }

  /**
   * Builds the preconditioner. In pressure the equations are diffusion with a nonlocal storage, which
   * is taken as local at the wavelength where it matches the flow.
   */
  prepare({ from }: GridStep): void {
    const { storage, right, up } = this.#multigrid;
    const { columns } = this.#grid;
    const { shut } = this;
    const stiffness = this.#stiffness;
    const [across, along] = this.#flow.links;
    const most = (0.8 * narrowWidth(from.extent)) / from.cellSize;
    storage.fill(0);
    right.set(across);
    up.set(along);
    for (const cell of this.cells) {
      const link = (across[cell] + across[cell - 1] + along[cell] + along[cell - columns]) / 4;
      const compliance = Math.max(1, Math.min(most, 2.5 * Math.cbrt(link * stiffness)));
      if (!shut[cell]) storage[cell] += 1 / (stiffness / compliance + this.#spring[cell]);
      if (!shut[cell]) continue;
      storage[cell + 1] += shut[cell + 1] ? 0 : right[cell];
      storage[cell - 1] += shut[cell - 1] ? 0 : right[cell - 1];
      storage[cell + columns] += shut[cell + columns] ? 0 : up[cell];
      storage[cell - columns] += shut[cell - columns] ? 0 : up[cell - columns];
      right[cell] = right[cell - 1] = up[cell] = up[cell - columns] = 0;
    }
    this.#multigrid.prepare();
  }

  /** Replaces a residual by an estimate of the change in opening that would cause it. */
  precondition(vector: Float64Array): void {
    const { source, pressure } = this.#multigrid;
    const { cells, shut } = this;
    const [stiffness, spring, work] = [this.#stiffness, this.#spring, this.#work];
    source.fill(0);
    for (let k = 0; k < cells.length; k++) if (!shut[cells[k]]) source[cells[k]] = vector[cells[k]];
    this.#multigrid.cycle();
    work.fill(0);
    for (let k = 0; k < cells.length; k++) {
      const cell = cells[k];
      if (!shut[cell]) work[cell] = pressure[cell] / (stiffness + spring[cell]);
    }
    this.#kernel.estimateOpening(work, work);
    vector.fill(0);
    for (let k = 0; k < cells.length; k++) {
      const cell = cells[k];
      if (shut[cell]) continue;
      const free = stiffness / (stiffness + spring[cell]);
      vector[cell] = free * work[cell] + ((1 - free) * pressure[cell]) / (stiffness + spring[cell]);
    }
  }

  #pressureChange({ tips }: GridStep, change: Float64Array): Float64Array {
    const pressure = this.#work;
    const [targets, gains] = this.#tipChanges;
    tips.respond(change, targets, gains);
    this.#load(change, pressure);
    tips.cells.forEach(({ cell }, k) => (pressure[cell] -= this.#spring[cell] * targets[k]));
    return pressure;
  }

  #load(opening: Float64Array, pressure: Float64Array): void {
    const { cells } = this;
    this.#kernel.stress(opening, pressure);
    for (let k = 0; k < cells.length; k++) {
      const cell = cells[k];
      pressure[cell] = this.#stiffness * pressure[cell] + this.#spring[cell] * opening[cell];
    }
  }
}
