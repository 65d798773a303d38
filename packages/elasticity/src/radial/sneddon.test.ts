import { Mesh } from '@hydrofront/numerics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { influenceMatrix, sneddonKernel } from '../index.js';
import { integrate, overLag, powerInner, powerOpening, tanhSinh } from '../testing/penny-crack.js';

const [planeStrainModulus, fluidRadius] = [2.5e10, 3];
const crackWith = (relativeLag: number) => ({ planeStrainModulus, fluidRadius, relativeLag });
const openingUnit = (8 * fluidRadius) / (Math.PI * planeStrainModulus);

const POINTS = [0, 1e-6, 0.013, 0.25, 0.5, 0.77, 0.9, 0.999, 1 - 1e-6, 1 - 3e-10, 1];
const FRACTIONS = [0, 1e-6, 0.3, 0.9, 0.999];
const LAGS = [0, 1e-7, 0.3, 50];

const randomEdges = fc
  .array(fc.integer({ min: 0, max: 50 }), { minLength: 1, maxLength: 7 })
  .map((exponents) => {
    let sum = 0;
    return [0, ...exponents.map((exponent) => (sum += 10 ** (-exponent / 10)))].map((x) => x / sum);
  });
const EDGES: Record<string, number[]> = {
  'one-element': [0, 1],
  uniform: [0, 0.25, 0.5, 0.75, 1],
  graded: [0, 1e-4, 1e-2, 0.5, ...[1, 2, 3, 5, 7, 9].map((n) => 1 - 10 ** -n), 1],
  abrupt: [0, 1 - 1e-9, 1],
  random: fc
    .sample(randomEdges, { seed: 5, numRuns: 20 })
    .toSorted((a, b) => b.length - a.length)[0],
};

/** Results in the units of the closed forms; `inner` is K_I as Sneddon's g(a). */
function discretize(mesh: Mesh, points = POINTS) {
  const compliance = sneddonKernel.discretize(mesh, Float64Array.from(points));
  return (lag: number, nodal: Iterable<number>, inLag: number) => {
    const load = Float64Array.from([...nodal, inLag]);
    const response = new Float64Array(points.length + 1).fill(NaN);
    compliance.respond(crackWith(lag), load, response);
    return {
      openings: response.slice(0, -1).map((w) => w / openingUnit),
      inner: (response[points.length] * Math.sqrt((Math.PI * (1 + lag)) / fluidRadius)) / 2,
      inLag: (fraction: number) =>
        compliance.openingInLag(crackWith(lag), load, fraction) / openingUnit,
    };
  };
}

function expectClose(found: number, expected: number, label = '') {
  expect(Math.abs(found - expected), label).toBeLessThanOrEqual(1e-9 * Math.abs(expected));
}

function checkPowers(mesh: Mesh, lag: number, solve = discretize(mesh)) {
  for (let n = 0; n <= mesh.order; n++) {
    const found = solve(
      lag,
      mesh.nodes.map((r) => r ** n),
      0,
    );
    const label = `p = r^${n}, lag ${lag}`;
    expectClose(found.inner, powerInner(n, lag), `K, ${label}`);
    POINTS.forEach((r, i) => {
      expectClose(found.openings[i], powerOpening(n, r - 1, lag), `w(${r}), ${label}`);
    });
    for (const f of FRACTIONS) {
      expectClose(found.inLag(f), powerOpening(n, f * lag, lag), `${f} of the lag, ${label}`);
    }
  }
}

describe.each(Object.keys(EDGES))('the Sneddon kernel on the %s mesh', (name) => {
  describe.each([1, 2, 3, 4, 5])('of order %i', (order) => {
    const mesh = new Mesh(EDGES[name], order);
    const solve = discretize(mesh);

    it('opens an ellipse under uniform pressure', () => {
      for (const lag of LAGS) {
        const found = solve(
          lag,
          mesh.nodes.map(() => 1),
          1,
        );
        const ellipse = (past: number) => Math.sqrt((lag - past) * (2 + lag + past));
        expectClose(found.inner, 1 + lag);
        POINTS.forEach((r, i) => expectClose(found.openings[i], ellipse(r - 1), `${r}, ${lag}`));
        for (const f of [...FRACTIONS, 1]) expectClose(found.inLag(f), ellipse(f * lag));
      }
    });

    it('matches polynomial loads', () => {
      for (const lag of LAGS) checkPowers(mesh, lag, solve);
    });

    it('matches a load on the lag alone', () => {
      const inner = (past: number) => Math.sqrt(past * (2 + past));
      for (const lag of LAGS.slice(1)) {
        const found = solve(
          lag,
          mesh.nodes.map(() => 0),
          1,
        );
        expectClose(found.inner, inner(lag));
        expectClose(found.openings[POINTS.length - 1], lag);
        POINTS.forEach((r, i) => expectClose(found.openings[i], overLag(inner, r - 1, lag)));
        for (const f of FRACTIONS) expectClose(found.inLag(f), overLag(inner, f * lag, lag));
      }
    });

    it('matches the weight functions of K_I and the centre under a rough load', () => {
      const nodal = mesh.nodes.map((_, i) => 2 + Math.sin(i * i));
      for (const lag of LAGS) {
        let [inner, centre] = [0, 0];
        for (let e = 0; e < mesh.elementCount; e++) {
          const weighted = (weight: (r: number, root: number) => number) =>
            integrate((x, rest) => {
              const r = mesh.edges[e] + x;
              const shapes = mesh.basis.values(x / mesh.size(e));
              const p = shapes.reduce((sum, shape, k) => sum + shape * nodal[e * order + k], 0);
              return p * weight(r, Math.sqrt((1 - mesh.edges[e + 1] + rest + lag) * (1 + lag + r)));
            }, mesh.size(e));
          inner += weighted((r, root) => r / root);
          centre += weighted((r, root) => Math.atan2(root, r));
        }
        const found = solve(lag, nodal, 0);
        expectClose(found.inner, inner, `K, lag ${lag}`);
        expectClose(found.openings[0], centre, `w(0), lag ${lag}`);
      }
    });

    it('has an influence matrix that gives the same response', () => {
      const compliance = sneddonKernel.discretize(mesh, Float64Array.from(POINTS));
      const load = Float64Array.from([...mesh.nodes, 1], (_, i) => 2 + Math.cos(i * i));
      const response = new Float64Array(POINTS.length + 1);
      const matrix = new Float64Array(response.length * load.length).fill(NaN);
      for (const lag of LAGS.toReversed()) {
        compliance.respond(crackWith(lag), load, response);
        compliance.influence(crackWith(lag), matrix);
        response.forEach((value, row) => {
          const product = load.reduce((sum, p, j) => sum + p * matrix[row * load.length + j], 0);
          expect(Math.abs(product - value)).toBeLessThanOrEqual(1e-12 * value);
        });
        const fresh = influenceMatrix(sneddonKernel, crackWith(lag), mesh, POINTS);
        expect(fresh.to2DArray()[1]).toEqual([...matrix.slice(load.length, 2 * load.length)]);
      }
    });
  });
});

describe('the Sneddon kernel', () => {
  const orders = fc.integer({ min: 1, max: 5 });
  const lags = fc.oneof(
    fc.constant(0),
    fc.integer({ min: -90, max: 20 }).map((n) => 10 ** (n / 10)),
  );

  it('matches polynomial loads on any mesh, with any lag', () => {
    fc.assert(
      fc.property(randomEdges, orders, lags, (edges, order, lag) => {
        checkPowers(new Mesh(edges, order), lag);
      }),
      { seed: 6, numRuns: 25, endOnFailure: true },
    );
  });

  it('is reciprocal: each of two loads does the same work on the opening of the other', () => {
    fc.assert(
      fc.property(randomEdges, orders, lags, (edges, order, lag) => {
        const mesh = new Mesh(edges, order);
        const rule = edges
          .slice(0, -1)
          .flatMap((edge, e) =>
            tanhSinh
              .filter(([x, rest]) => Math.min(x, rest) > 1e-13)
              .map(([x, , w]) => [Math.min(1, edge + x * mesh.size(e)), w * mesh.size(e)]),
          );
        const solve = discretize(
          mesh,
          rule.map(([r]) => r),
        );
        const [first, second] = [1, 2].map((k) => ({
          nodal: mesh.nodes.map((_, i) => 2 + Math.sin(k * i * i)),
          inLag: k - 1,
        }));
        const work = (by: typeof first, on: typeof first) => {
          const { openings, inLag } = solve(lag, on.nodal, on.inLag);
          const wet = rule.reduce(
            (sum, [r, w], i) => sum + w * r * openings[i] * mesh.interpolate(by.nodal, r),
            0,
          );
          return wet + by.inLag * lag * integrate((f) => (1 + f * lag) * inLag(f), 1);
        };
        expectClose(work(first, second), work(second, first));
      }),
      { seed: 7, numRuns: 10, endOnFailure: true },
    );
  });

  it('keeps its digits on an edge, just inside one, and just behind the tip', () => {
    fc.assert(
      fc.property(randomEdges, lags, (edges, lag) => {
        const points = edges.flatMap((edge) => [edge, edge * (1 - 1e-15), edge * (1 - 1e-11)]);
        const found = discretize(new Mesh(edges, 1), points)(
          lag,
          edges.map(() => 1),
          1,
        );
        points.forEach((r, i) => {
          expectClose(found.openings[i], Math.sqrt((1 - r + lag) * (1 + r + lag)), `w(${r})`);
        });
        const rest = 2 ** -40;
        expectClose(found.inLag(1 - rest), Math.sqrt(rest * lag * (2 + (2 - rest) * lag)));
      }),
      { seed: 12, endOnFailure: true },
    );
  });

  it('refuses points, lags and fractions out of range', () => {
    const mesh = Mesh.uniform(1, 1);
    for (const bad of [-0.1, Infinity, NaN]) {
      expect(() => discretize(mesh, [bad])).toThrow(/fractions of the fluid radius/);
      expect(() => discretize(mesh)(bad, [1, 1], 0)).toThrow(/lag must be finite/);
      expect(() => discretize(mesh)(1, [1, 1], 0).inLag(bad)).toThrow(/fraction of the lag/);
    }
  });
});
