import { Mesh } from '@hydrofront/numerics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FlowGrid, gaussianSource, pointSource } from '../index.js';
import {
  evaluated,
  INFLOW,
  largest,
  LOG_SLOPE,
  OPENING,
  RADIUS,
  stateOn,
  sum,
  thinning,
  uniformGrid,
  water,
} from '../testing/flow.js';

const plain = { fluid: water, source: pointSource, sourceGradient: false };
const tapered = (r: number) => OPENING * Math.sqrt(1 - (r / RADIUS) ** 2);
const falling = (r: number) => LOG_SLOPE * Math.exp(-r);

describe('RadialFlow.evaluate', () => {
  it('has nodal rates that sum to the supply, for a source of any width', () => {
    const grids = fc
      .tuple(fc.uniqueArray(fc.integer({ min: 1, max: 99 })), fc.integer({ min: 1, max: 5 }))
      .map(([cuts, order]) => {
        const edges = [0, ...cuts.toSorted((a, b) => a - b), 100].map((cut) => cut / 100);
        return new FlowGrid(new Mesh(edges, order));
      });
    const widths = fc
      .oneof(fc.integer({ min: -3, max: 2 }), fc.integer({ min: -300, max: 0 }))
      .map((n) => 10 ** n);
    fc.assert(
      fc.property(grids, widths, fc.boolean(), (grid, width, sourceGradient) => {
        const state = stateOn(grid, falling, tapered, 3);
        for (const [source, share] of [
          [pointSource, 1],
          [gaussianSource(width), 1],
          [gaussianSource(width, false), 1 - Math.exp(-((RADIUS / width) ** 2) / 2)],
        ] as const) {
          const { nodalRates } = evaluated(grid, { ...plain, source, sourceGradient }, state);
          expect(sum(nodalRates) / INFLOW).toBeCloseTo(share, 11);
        }
      }),
      { seed: 10 },
    );
  });

  it('gives the first node all of a narrow source', () => {
    const grid = uniformGrid(4, 3);
    for (const source of [pointSource, gaussianSource(1e-9)]) {
      const { nodalRates } = evaluated(
        grid,
        { ...plain, source },
        stateOn(grid, () => 1e6),
      );
      nodalRates.forEach((rate, i) => expect(rate / INFLOW).toBeCloseTo(i === 0 ? 1 : 0, 12));
    }
  });

  it('has nodal volumes that sum to the volume of an ellipsoid', () => {
    const grid = uniformGrid(8, 3);
    const { nodalVolumes } = evaluated(grid, plain, stateOn(grid, falling, tapered));
    expect(sum(nodalVolumes) / ((2 / 3) * Math.PI * OPENING * RADIUS ** 2)).toBeCloseTo(1, 9);
  });

  it('carries a resting layer of fluid through a stretching mesh', () => {
    const grid = uniformGrid(5, 2);
    const state = { ...stateOn(grid, () => 0, undefined, 3), inflow: 0 };
    const { nodalRates, nodalVolumes } = evaluated(grid, plain, state);
    nodalRates
      .slice(0, -1)
      .forEach((rate, i) =>
        expect(rate / INFLOW).toBeCloseTo((2 * 3 * nodalVolumes[i]) / INFLOW, 11),
      );
  });

  it.each([1, 2, 3, 4])('tends to steady radial flow at order %i', (order) => {
    const errors = [16, 32].map((elements) => {
      const grid = uniformGrid(elements, order);
      const state = stateOn(grid, (r) => -LOG_SLOPE * Math.log(r || 1));
      const { flux, nodalRates } = evaluated(grid, plain, state);
      const outer = nodalRates.slice(nodalRates.length / 2, -1);
      expect(largest(outer) / INFLOW).toBeLessThan(1e-3);
      const misfit = flux.map((q, i) => (2 * Math.PI * RADIUS * grid.points[i] * q) / INFLOW - 1);
      return largest(misfit.slice(misfit.length / 2));
    });
    expect(Math.log2(errors[0] / errors[1])).toBeCloseTo(order, 0);
  });

  it('adds w³/12·∂(s/w)/∂r to the flux', () => {
    const [grid, width] = [uniformGrid(16, 4), 0.5];
    const opening = (r: number) => OPENING * Math.exp(-r);
    const model = { ...plain, source: gaussianSource(width, false), sourceGradient: true };
    const state = stateOn(grid, () => 0, opening);
    const expected = grid.points.map((x) => {
      const r = x * RADIUS;
      const supply = (INFLOW * Math.exp(-((r / width) ** 2) / 2)) / (2 * Math.PI * width ** 2);
      return (opening(r) ** 2 * supply * (1 - r / width ** 2)) / 12;
    });
    const { flux } = evaluated(grid, model, state);
    expect(largest(flux.map((q, i) => q - expected[i])) / largest(expected)).toBeLessThan(1e-5);
    expect(largest(evaluated(grid, { ...model, sourceGradient: false }, state).flux)).toBe(0);
  });
});

describe.each([1, 2, 3, 5])('RadialFlow.linearize at order %i', (order) => {
  // With no conductance and no stretch, the source-gradient term is all that is left to check.
  const solid = { name: 'solid', conductance: () => 0 };

  it.each([
    ['Newtonian flow', water, false, 3, 1],
    ['shear-thinning flow', thinning, false, 3, 1],
    ['a negative opening', water, false, 3, -1],
    ['flow with the source-gradient term', water, true, 3, 1],
    ['the source-gradient term alone', solid, true, 0, 1],
  ])('matches finite differences for %s', (_, fluid, sourceGradient, rate, sign) => {
    const grid = new FlowGrid(new Mesh([0, 0.1, 0.5, 0.9, 1], order));
    const model = { fluid, source: gaussianSource(0.5), sourceGradient };
    const state = stateOn(grid, falling, (r) => sign * tapered(r), rate);
    const [nodes, volumeWeight] = [state.pressure.length, 7 * rate];
    const influence = {
      columns: nodes + 1,
      entries: new Float64Array(grid.points.length * (nodes + 1)),
    };
    influence.entries.forEach((_, i, all) => (all[i] = (Math.sin(i * i) * OPENING) / LOG_SLOPE));
    const jacobian = { columns: nodes + 2, entries: new Float64Array(nodes * (nodes + 2)) };
    const flow = evaluated(grid, model, state);
    // Two calls must add up.
    flow.linearize(state, volumeWeight, influence, jacobian);
    flow.linearize(state, volumeWeight, influence, jacobian);

    const residual = (j: number, change: number) => {
      // The supply does not depend on pressure, and its round-off would hide the small term.
      const source = { ...model.source, enclosed: () => 0 };
      const { nodalVolumes, nodalRates } = evaluated(
        grid,
        { ...model, source },
        {
          ...state,
          pressure: state.pressure.map((p, i) => (i === j ? p + change : p)),
          opening: state.opening.map((w, q) => w + change * influence.entries[q * (nodes + 1) + j]),
        },
      );
      return nodalVolumes.map((volume, i) => volumeWeight * volume - nodalRates[i]);
    };
    const change = 1e-7 * LOG_SLOPE;
    for (let j = 0; j < nodes; j++) {
      const below = residual(j, -change);
      const expected = residual(j, change).map((above, i) => (above - below[i]) / (2 * change));
      const misfit = expected.map((value, i) => value - jacobian.entries[i * (nodes + 2) + j] / 2);
      expect(largest(misfit) / largest(expected)).toBeLessThan(1e-6);
    }
    expect(largest(jacobian.entries.filter((_, i) => i % (nodes + 2) >= nodes))).toBe(0);
  });
});
