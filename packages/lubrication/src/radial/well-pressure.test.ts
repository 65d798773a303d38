import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Mesh } from '@hydrofront/numerics';
import { FlowGrid, gaussianSource, pointSource, wellPressure } from '../index.js';
import {
  INFLOW,
  LOG_SLOPE,
  OPENING,
  RADIUS,
  stateOn,
  thinning,
  uniformGrid,
  VISCOSITY,
  water,
} from '../testing/flow.js';

const EULER = 0.5772156649015329;
const grid = uniformGrid(16, 4);
const model = { fluid: water, source: pointSource, sourceGradient: false };
const steady = (r: number) => LOG_SLOPE * Math.log(RADIUS / r);
// The centre's value is arbitrary, as it is in a solution for a point source.
const state = stateOn(grid, (r) => (r > 0 ? steady(r) : 0));

describe('the well pressure of a point source', () => {
  it('is that of steady radial flow, inside the first element or beyond it', () => {
    fc.assert(
      fc.property(fc.integer({ min: -90, max: 0 }), (n) => {
        const radius = 10 ** (n / 10);
        const found = wellPressure(grid, model, state, radius);
        expect(found / steady(radius)).toBeCloseTo(1, radius < RADIUS / 16 ? 11 : 4);
      }),
      { seed: 11 },
    );
  });

  it('follows a shear-thinning fluid', () => {
    const power = 1 - 1 / 1.7;
    const scale = (INFLOW / (0.2 * Math.PI * OPENING ** 4)) ** (1 / 1.7) / power;
    const pressure = (r: number) => scale * (RADIUS ** power - r ** power);
    const found = wellPressure(grid, { ...model, fluid: thinning }, stateOn(grid, pressure), 1e-3);
    expect(found / pressure(1e-3)).toBeCloseTo(1, 9);
  });

  it('has no drop after shut-in, and a rise in flowback', () => {
    const level = stateOn(grid, () => 5e6);
    expect(wellPressure(grid, model, { ...level, inflow: 0 }, 1e-3)).toBe(5e6);
    const found = wellPressure(grid, model, { ...level, inflow: -INFLOW }, 1e-3);
    expect(found).toBeCloseTo(5e6 - steady(1e-3) + steady(RADIUS / 16), 4);
  });

  it('is the pressure at the fluid front while the well is wider than that', () => {
    expect(
      wellPressure(
        grid,
        model,
        stateOn(grid, (r) => 9 - r),
        50 * RADIUS,
      ),
    ).toBeCloseTo(7, 12);
  });

  it.each([0, -1, NaN])('refuses a well radius of %d', (radius) => {
    expect(() => wellPressure(grid, model, state, radius)).toThrow(/well radius/);
  });
});

describe('the well pressure of a Gaussian source', () => {
  const mean = (width: number) => steady(width) + (LOG_SLOPE * (EULER - 2 * Math.LN2)) / 2;

  it.each([1e-2, 1e-4, 1e-8, 1e-20])('is the weighted mean for a width of %d m', (width) => {
    const found = wellPressure(grid, { ...model, source: gaussianSource(width) }, state, 0.1);
    expect(found / mean(width)).toBeCloseTo(1, 5);
  });

  it.each([true, false])(
    'is the area mean for a very wide source (normalized: %s)',
    (normalize) => {
      const source = gaussianSource(1e4, normalize);
      const share = source.enclosed(RADIUS, RADIUS);
      const parabola = stateOn(grid, (r) => (share * LOG_SLOPE * (1 - (r / RADIUS) ** 2)) / 2);
      const found = wellPressure(grid, { ...model, source }, parabola, 0.1);
      expect(found / ((share * LOG_SLOPE) / 4)).toBeCloseTo(1, 5);
    },
  );

  it('is the level pressure of a crack that only swells under a source that the mesh resolves', () => {
    const source = gaussianSource(RADIUS / 4);
    const level = stateOn(grid, () => 5e6);
    expect(wellPressure(grid, { ...model, source }, level, 0.1)).toBe(5e6);
  });

  it('rises by μ/w times the mean supply with the source-gradient term', () => {
    const width = 1e-3;
    const [without, withTerm] = [false, true].map((sourceGradient) =>
      wellPressure(grid, { ...model, source: gaussianSource(width), sourceGradient }, state, 0.1),
    );
    const expected = (VISCOSITY * INFLOW) / (OPENING * 4 * Math.PI * width ** 2);
    expect((withTerm - without) / expected).toBeCloseTo(1, 3);
  });
});

describe('the slopes of the well pressure', () => {
  const spread = { fluid: thinning, source: gaussianSource(0.1), sourceGradient: true };
  const graded = new FlowGrid(new Mesh([0, 0.02, 0.3, 0.5, 1], 4));
  it.each([
    ['a point, in the first element', model, 0.01],
    ['a point, in a wide element', { ...model, fluid: thinning }, 0.2],
    ['a point, in a narrow element', model, 0.8],
    ['a spread source', spread, 0.01],
    [
      'a source as wide as the first element',
      { ...spread, source: gaussianSource(0.02 * RADIUS) },
      0.01,
    ],
    ['a source within the first element', { ...spread, source: gaussianSource(1e-3) }, 0.01],
  ])('match differences for %s', (_, flow, radius) => {
    const at = stateOn(
      graded,
      (r) => steady(r + 0.01),
      (r) => OPENING * (1 - r / 3),
    );
    const slopes = { byPressure: at.pressure.slice(), byOpening: at.opening.slice() };
    const value = wellPressure(graded, flow, at, radius, slopes);
    for (const [key, found] of [
      ['pressure', slopes.byPressure],
      ['opening', slopes.byOpening],
    ] as const) {
      const step = 1e-5 * at[key][0];
      const moved = (i: number, by: number) =>
        wellPressure(graded, flow, { ...at, [key]: at[key].with(i, at[key][i] + by) }, radius);
      found.forEach((slope, i) => {
        const change = (moved(i, step) - moved(i, -step)) / 2;
        expect(Math.abs(slope * step - change)).toBeLessThan(
          1e-5 * Math.abs(change) + 1e-13 * value,
        );
      });
    }
  });
});
