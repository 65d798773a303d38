import { describe, expect, it } from 'vitest';
import { influenceFunctions } from '../index.js';
import { integrate } from '../testing/penny-crack.js';
import { hatIntegrals } from './hat-integrals.js';

const ELEMENTS = 5;
const h = 1 / ELEMENTS;
const root = (k: number, z: number) => Math.sqrt(z * z - (k * h) ** 2);
const angle = (k: number, z: number) => Math.atan((k * h) / root(k, z));

/** ∫ y·ψ_k/√(z² − y²) dy over the part of an element below z. */
function byQuadrature(k: number, element: number, z: number, elements = ELEMENTS): number {
  if (element < 0 || element >= elements) return 0;
  const [start, end] = [element / elements, Math.min(z, (element + 1) / elements)];
  return integrate((x, rest) => {
    const y = start + x;
    return (y * (1 - Math.abs(y * elements - k))) / Math.sqrt((z - end + rest) * (z + y));
  }, end - start);
}

type Form = (k: number, z: number) => number;

/** Appendix B's I₁ to I₄ and their slopes as printed, with the element and a z/h − k where each holds. */
const PRINTED: [name: string, side: number, offset: number, value: Form, slope: Form][] = [
  [
    'I₁',
    -1,
    -0.4,
    (k, z) =>
      (Math.PI * z * z - 2 * h * (k - 1) * root(k - 1, z) - 2 * z * z * angle(k - 1, z)) / (4 * h),
    (k, z) => (z * (Math.PI - 2 * angle(k - 1, z))) / (2 * h),
  ],
  [
    'I₂',
    -1,
    0.7,
    (k, z) =>
      (h * (1 - k) * root(k - 1, z) +
        h * (k - 2) * root(k, z) +
        z * z * (angle(k, z) - angle(k - 1, z))) /
      (2 * h),
    (k, z) => z * (-1 / root(k, z) + (angle(k, z) - angle(k - 1, z)) / h),
  ],
  [
    'I₃',
    0,
    0.7,
    (k, z) => (-Math.PI * z * z + 2 * h * (2 + k) * root(k, z) + 2 * z * z * angle(k, z)) / (4 * h),
    (k, z) => (-Math.PI * z) / (2 * h) + z / root(k, z) + (z * angle(k, z)) / h,
  ],
  [
    'I₄',
    0,
    3.2,
    (k, z) =>
      (-h * (1 + k) * root(k + 1, z) +
        h * (2 + k) * root(k, z) +
        z * z * (angle(k, z) - angle(k + 1, z))) /
      (2 * h),
    (k, z) => z * (1 / root(k, z) + (angle(k, z) - angle(k + 1, z)) / h),
  ],
];

describe('the inner integrals', () => {
  it.each([1, 5, 80])('match quadrature for each node of %i elements', (elements) => {
    for (const z of [0.003, 0.2, 0.53, 1, 1.001, 2, 60]) {
      const found = hatIntegrals(elements, 0, z);
      for (let k = 0; k <= elements; k++) {
        const expected = byQuadrature(k, k - 1, z, elements) + byQuadrature(k, k, z, elements);
        expect(Math.abs(found[k] - expected)).toBeLessThanOrEqual(1e-10 * expected);
      }
    }
  });
});

describe('Appendix B as printed', () => {
  it.each(PRINTED)('has %s and its slope right', (_, side, offset, value, slope) => {
    for (let k = 1; k < ELEMENTS; k++) {
      const z = (k + offset) * h;
      expect(value(k, z)).toBeCloseTo(byQuadrature(k, k + side, z), 12);
      expect(slope(k, z)).toBeCloseTo((value(k, z + 1e-6) - value(k, z - 1e-6)) / 2e-6, 7);
    }
  });

  const [r, a] = [0.3, 2];
  const exact = influenceFunctions({
    elements: ELEMENTS,
    radius: r,
    fluidRadius: 1,
    crackRadius: a,
  });

  it('needs k − 1 for the first k + 1 in ∂A/∂a', () => {
    const k = 2;
    const withFactor = (first: number) =>
      -(
        h * (first * root(k - 1, a) - 2 * k * root(k, a) + (k + 1) * root(k + 1, a)) +
        a * a * (angle(k - 1, a) - 2 * angle(k, a) + angle(k + 1, a))
      ) /
      (2 * h * Math.sqrt(a * a - r * r));
    expect(withFactor(k - 1)).toBeCloseTo(exact.byCrackRadius[k], 12);
    expect(withFactor(k + 1)).toBeLessThan(0);
  });

  it('gives for ∂A/∂ℓ of the last node what is ∂A/∂a without a lag', () => {
    const printed = byQuadrature(ELEMENTS, ELEMENTS - 1, 1) / Math.sqrt(1 - r * r);
    const filled = influenceFunctions({
      elements: ELEMENTS,
      radius: r,
      fluidRadius: 1,
      crackRadius: 1,
    });
    expect(filled.byCrackRadius[ELEMENTS]).toBeCloseTo(printed, 12);
    for (const { byFluidRadius } of [exact, filled]) {
      expect(Math.abs(byFluidRadius[ELEMENTS] - printed)).toBeGreaterThan(0.1);
      expect(byFluidRadius.slice(0, ELEMENTS).every((slope) => Math.abs(slope) > 1e-3)).toBe(true);
    }
  });
});
