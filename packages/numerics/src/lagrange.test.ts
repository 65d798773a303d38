import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LagrangeBasis } from './lagrange.js';

const nodes = [0, 0.15, 0.4, 0.8, 1];
const basis = new LagrangeBasis(nodes);

describe('LagrangeBasis', () => {
  it('is 1 at its own node and 0 at the others', () => {
    nodes.forEach((node, i) => {
      basis.values(node).forEach((value, j) => expect(value).toBeCloseTo(i === j ? 1 : 0, 14));
    });
  });

  it('reproduces each power up to its degree, and its slope', () => {
    const position = fc.oneof(
      fc.constantFrom(...nodes),
      fc.double({ min: 0, max: 1, noNaN: true }),
    );
    fc.assert(
      fc.property(position, fc.nat(4), (x, n) => {
        const combine = (shapes: Float64Array) =>
          shapes.reduce((sum, shape, j) => sum + shape * nodes[j] ** n, 0);
        expect(combine(basis.values(x))).toBeCloseTo(x ** n, 13);
        expect(combine(basis.slopes(x))).toBeCloseTo(n && n * x ** (n - 1), 12);
      }),
      { seed: 1 },
    );
  });

  it('overwrites the array that it is given', () => {
    const out = new Float64Array(nodes.length).fill(NaN);
    basis.values(0.3, out);
    expect(out).toEqual(basis.values(0.3));
  });
});
