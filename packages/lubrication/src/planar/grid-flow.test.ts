import { describe, expect, it } from 'vitest';
import { newtonianFluid } from '../fluids/newtonian.js';
import { powerLawFluid } from '../fluids/power-law.js';
import { GridFlow } from './grid-flow.js';

const [columns, rows, cellSize, duration] = [9, 7, 0.5, 0.1];
const field = (value: (cell: number) => number) =>
  new Float64Array(columns * rows).map((_, cell) => value(cell));
const active = Uint8Array.from(
  field((cell) =>
    Number(
      cell % columns > 0 &&
        cell % columns < columns - 1 &&
        cell > columns &&
        cell < columns * (rows - 1),
    ),
  ),
);
const cells = Int32Array.from(active.keys()).filter((cell) => active[cell]);
const largest = (values: Float64Array) => Math.max(...values.map(Math.abs));

describe.each([
  { fluid: newtonianFluid(0.1), flowIndex: 1 },
  { fluid: powerLawFluid(1, 0.6), flowIndex: 0.6 },
])('with n = $flowIndex', (rheology) => {
  const step = { ...rheology, cellSize, duration, leastSpeed: 1e-12, mostLink: Infinity };
  const zero = field(() => 0);

  /** Linearizes until the flux is the one that this state drives. */
  function settle(opening: Float64Array, pressure: Float64Array) {
    const [flow, outflow] = [new GridFlow(columns, rows), field(() => 0)];
    flow.begin(step, cells, opening, pressure);
    for (let pass = 0; pass < 60; pass++) {
      flow.evaluate(
        step,
        cells,
        active,
        { opening, pressure, isRough: false, mostTransfer: Infinity },
        outflow.fill(0),
      );
      flow.accept(cells, zero, zero);
    }
    return { flow, outflow };
  }

  // Every fifth cell is nearly shut, which limits the faces that it feeds.
  const rough = field((cell) => (cell % 5 ? 1e-3 : 5e-5) * (1.5 + Math.sin(cell * cell)));

  it('conserves volume, and keeps it to the active cells', () => {
    const { outflow } = settle(
      rough,
      field((cell) => 1e5 * Math.cos(7 * cell * cell)),
    );
    expect(Math.abs(outflow.reduce((sum, value) => sum + value))).toBeLessThan(
      1e-13 * largest(outflow),
    );
    expect(largest(outflow.filter((_, cell) => !active[cell]))).toBe(0);
  });

  it('takes nothing from an empty cell', () => {
    const empty = 4 + 3 * columns;
    const opening = field((cell) => (cell === empty ? 0 : 1e-3));
    expect(
      settle(
        opening,
        field((cell) => (cell === empty ? 1e5 : 0)),
      ).outflow[empty],
    ).toBe(0);
  });

  it("carries the slot's flux down a uniform gradient", () => {
    const [n, width, gradient] = [rheology.flowIndex, 1e-3, 1e5];
    const consistency = n === 1 ? 0.1 : 1;
    const flux =
      ((2 * n) / (2 * n + 1)) * (gradient / consistency) ** (1 / n) * (width / 2) ** (2 + 1 / n);
    const { outflow } = settle(
      field(() => width),
      field((cell) => -gradient * cellSize * (cell % columns)),
    );
    expect(outflow[1 + 3 * columns] / ((flux * duration) / cellSize)).toBeCloseTo(1, 4);
  });

  it('responds as finite differences do', () => {
    // A gel's response leaves out the flow across a face, so its state varies along x alone.
    const place = (cell: number) => (rheology.flowIndex === 1 ? cell : cell % columns);
    // It also leaves out the widening of a narrow cell that is fed, so here those only feed.
    const isWide = (cell: number) => place(cell) % 5 > 0;
    const opening = field(
      (cell) => (isWide(cell) ? 1e-3 : 5e-5) * (1.5 + 0.4 * Math.sin(place(cell) ** 2)),
    );
    const pressure = field((cell) => (isWide(cell) ? 1e5 * Math.cos(7 * place(cell) ** 2) : 3e5));
    const widening = field((cell) => opening[cell] * Math.sin(3 * place(cell)));
    const rise = field((cell) => 1e5 * Math.sin(5 * place(cell)));
    const [ahead, behind] = [1e-6, -1e-6].map(
      (share) =>
        settle(
          field((cell) => opening[cell] + share * widening[cell]),
          field((cell) => pressure[cell] + share * rise[cell]),
        ).outflow,
    );
    const response = field(() => 0);
    settle(opening, pressure).flow.respond(cells, widening, rise, response);
    const miss = field((cell) => response[cell] - (ahead[cell] - behind[cell]) / 2e-6);
    expect(largest(miss)).toBeLessThan(1e-5 * largest(response));
  });
});
