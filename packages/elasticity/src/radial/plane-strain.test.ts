import { Mesh } from '@hydrofront/numerics';
import { describe, expect, it } from 'vitest';
import { checkKernel, planeStrainKernel } from '../index.js';

const [MODULUS, FLUID] = [3e10, 2];
const mesh = new Mesh([0, 0.03, 0.4, 0.9, 0.995, 1], 3);
const points = Float64Array.of(0, 0.01, 0.3, 0.77, 0.999);
const compliance = planeStrainKernel.discretize(mesh, points);

function respond(relativeLag: number, pressure: (x: number) => number, inLag: number) {
  const crack = { planeStrainModulus: MODULUS, fluidRadius: FLUID, relativeLag };
  const load = Float64Array.of(...mesh.nodes.map((x) => pressure(x * FLUID)), inLag);
  const response = new Float64Array(points.length + 1);
  compliance.respond(crack, load, response);
  const fields = Array.from(points, (x, i) => [x * FLUID, response[i]]);
  if (relativeLag > 0) {
    fields.push([FLUID * (1 + 0.4 * relativeLag), compliance.openingInLag(crack, load, 0.4)]);
  }
  return { fields, intensity: response[points.length], a: FLUID * (1 + relativeLag) };
}

describe('planeStrainKernel', () => {
  it.each([0, 1e-5, 0.3, 50])('opens an ellipse under uniform pressure, lag %d', (lag) => {
    const { fields, intensity, a } = respond(lag, () => 1, 1);
    expect(intensity / Math.sqrt(Math.PI * a)).toBeCloseTo(1, 8);
    for (const [x, w] of fields) {
      expect((w * MODULUS) / (4 * Math.sqrt(a * a - x * x))).toBeCloseTo(1, 8);
    }
  });

  it('matches the closed form for p = x²', () => {
    const { fields, intensity, a } = respond(0, (x) => x * x, 0);
    expect(intensity / ((a * a * Math.sqrt(Math.PI * a)) / 2)).toBeCloseTo(1, 8);
    for (const [x, w] of fields) {
      const exact = (2 / 3) * (a * a + 2 * x * x) * Math.sqrt(a * a - x * x);
      expect((w * MODULUS) / exact).toBeCloseTo(1, 8);
    }
  });

  it.each([1e-3, 0.3, 50])('matches the closed form for a loaded strip, lag %d', (lag) => {
    const { fields, intensity, a } = respond(lag, () => 1, 0);
    const angle = Math.asin(FLUID / a);
    expect(intensity / (2 * Math.sqrt(a / Math.PI) * angle)).toBeCloseTo(1, 8);
    const dry = Math.sqrt(a * a - FLUID * FLUID);
    const spread = (u: number, v: number) => Math.log(Math.abs((u + v) / (u - v)));
    for (const [x, w] of fields) {
      const root = Math.sqrt(a * a - x * x);
      const exact =
        2 * root * angle + FLUID * spread(root, dry) - x * spread(FLUID * root, x * dry);
      expect((w * MODULUS) / ((4 / Math.PI) * exact)).toBeCloseTo(1, 7);
    }
  });

  it('keeps the contract, but for reciprocity over rings', () => {
    expect(checkKernel(planeStrainKernel).map(({ check }) => check)).toEqual(['reciprocity']);
  });
});
