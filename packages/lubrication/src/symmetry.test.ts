import { describe, expect, it } from 'vitest';
import {
  CarterLeakOff,
  gaussianSource,
  newBand,
  planeStrainSymmetry as symmetry,
  pointSource,
  wellPressure,
} from './index.js';
import {
  evaluated,
  INFLOW,
  largest,
  OPENING,
  RADIUS,
  stateOn,
  sum,
  uniformGrid,
  VISCOSITY,
  water,
} from './testing/flow.js';

const grid = uniformGrid(8, 3);
const model = { fluid: water, source: pointSource, sourceGradient: false, symmetry };
/** Each wing carries half the rate between parallel plates. */
const GRADIENT = (6 * VISCOSITY * INFLOW) / OPENING ** 3;
const steady = stateOn(grid, (x) => GRADIENT * (RADIUS - x));

describe('flow in plane strain', () => {
  it('holds both wings, and carries a steady flow to the front', () => {
    const { nodalVolumes, nodalRates } = evaluated(grid, model, steady);
    expect(sum(nodalVolumes) / (2 * RADIUS * OPENING)).toBeCloseTo(1, 12);
    expect(largest(nodalRates.slice(0, -1))).toBeLessThan(1e-10 * INFLOW);
    expect(sum(nodalRates) / INFLOW).toBeCloseTo(1, 12);
  });

  it.each([0, 1e-3, 0.7])("reads the well's pressure at %d m", (x) => {
    expect(wellPressure(grid, model, steady, x) / (GRADIENT * (RADIUS - x))).toBeCloseTo(1, 12);
  });

  it("reads a narrow Gaussian's at 2/√π of its width", () => {
    const source = gaussianSource(0.01, true, symmetry);
    const fall = GRADIENT * RADIUS - wellPressure(grid, { ...model, source }, steady, 0);
    expect(fall / (GRADIENT * 0.01)).toBeCloseTo(2 / Math.sqrt(Math.PI), 2);
  });

  it('spreads a Gaussian by the normal distribution', () => {
    const source = gaussianSource(0.5, false, symmetry);
    expect(source.enclosed(0, 9)).toBe(0);
    expect(source.enclosed(0.5, 9)).toBeCloseTo(0.682689492137086, 14);
    expect(1 - source.enclosed(2.5, 9)).toBeCloseTo(5.733031438e-7, 14);
    expect(source.density?.(0.5, 9)).toBeCloseTo(Math.exp(-0.5) / Math.sqrt(Math.PI / 2), 14);
  });
});

it('keeps the digits of the leak-off from a speck of a wetted face', () => {
  // The area grew as t² for 1 s, so by 4 s the innermost θ² of it loses 2·∫ 2u/√(4 − u) du.
  const wetting = [newBand(0, 1, 0, 1, 2)];
  const exact = (u: number) => u ** 2 + u ** 3 / 12 + (3 * u ** 4) / 256 + u ** 5 / 512;
  const beyond = new Float64Array(1);
  for (const u of [1e-7, 1e-3]) {
    const total = new CarterLeakOff(1, wetting, 4).rate(
      u * u,
      undefined,
      Float64Array.of(0.75),
      beyond,
    );
    expect(total / exact(u)).toBeCloseTo(1, 12);
    expect(beyond[0] / (exact(u) - exact(u / 2))).toBeCloseTo(1, 12);
  }
});
