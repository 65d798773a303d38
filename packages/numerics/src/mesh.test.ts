import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Mesh } from './mesh.js';

describe('Mesh', () => {
  it('numbers its nodes from the centre outward', () => {
    expect([...Mesh.uniform(2, 2).nodes]).toEqual([0, 0.25, 0.5, 0.75, 1]);
  });

  it('puts a node on each edge and interpolates polynomials of its order exactly', () => {
    const cuts = fc.uniqueArray(fc.integer({ min: 1, max: 999 }), { maxLength: 8 });
    const orders = fc.integer({ min: 1, max: 5 });
    fc.assert(
      fc.property(cuts, orders, fc.nat(1000), (inner, order, at) => {
        const edges = [0, ...inner.toSorted((a, b) => a - b), 1000].map((edge) => edge / 1000);
        const mesh = new Mesh(edges, order);
        expect([...mesh.nodes.filter((_, i) => i % order === 0)]).toEqual(edges);
        const field = (x: number) => (x - 0.3) ** order;
        expect(mesh.interpolate(mesh.nodes.map(field), at / 1000)).toBeCloseTo(
          field(at / 1000),
          13,
        );
      }),
      { seed: 2 },
    );
  });

  it('follows a kink at an edge', () => {
    const mesh = new Mesh([0, 0.2, 1], 1);
    expect(mesh.interpolate([0, 1, 0], 0.1)).toBeCloseTo(0.5, 14);
    expect(mesh.interpolate([0, 1, 0], 0.8)).toBeCloseTo(0.25, 14);
  });

  it.each([[[]], [[0]], [[0.1, 1]], [[0, 0.9]], [[0, 0.5, 0.5, 1]], [[0, NaN, 1]]])(
    'refuses the edges %j',
    (edges) => expect(() => new Mesh(edges, 1)).toThrow(/rise strictly/),
  );

  it.each([0, 1.5, NaN])('refuses the order %d', (order) => {
    expect(() => Mesh.uniform(2, order)).toThrow(/order/);
  });
});
