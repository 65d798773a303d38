import { gaussLegendre } from '@hydrofront/numerics';

// Lengths are in fluid radii, and an opening is in units of 8/(πE′).

/** The tanh-sinh rule on [0, 1], which takes singular ends: [x, 1 − x, weight]. */
export const tanhSinh = Array.from({ length: 129 }, (_, i) => {
  const t = (i - 64) / 16;
  const growth = Math.exp(Math.PI * Math.sinh(t));
  const [x, rest] = [growth / (1 + growth), 1 / (1 + growth)];
  return [x, rest, (Math.PI * Math.cosh(t) * x * rest) / 16];
});

export const integrate = (f: (x: number, rest: number) => number, length: number) =>
  length > 0
    ? tanhSinh.reduce((sum, [x, rest, w]) => sum + w * length * f(x * length, rest * length), 0)
    : 0;

/** Sneddon's g at z = 1 + `past`, for p = rⁿ in the fluid and none in the lag. */
export function powerInner(n: number, past: number): number {
  const angle = Math.atan2(1, Math.sqrt(past * (2 + past)));
  const { points, weights } = gaussLegendre(20);
  const sum = points.reduce(
    (total, x, i) => total + weights[i] * Math.sin(angle * x) ** (n + 1),
    0,
  );
  return (1 + past) ** (n + 1) * angle * sum;
}

/** ∫ᵣ¹ zᵐ/√(z² − r²) dz, in closed form. */
function moment(m: number, r: number): number {
  if (r === 0) return 1 / m;
  const root = Math.sqrt((1 - r) * (1 + r));
  if (m === 0) return Math.asinh(root / r);
  return m === 1 ? root : (root + (m - 1) * r * r * moment(m - 2, r)) / m;
}

/** ∫ g/√(z² − r²) dz over the lag, at r = 1 + `past`. */
export function overLag(g: (past: number) => number, past: number, lag: number): number {
  const start = Math.max(0, past);
  // z = start + u² leaves the rule only a mild singularity.
  return integrate(
    (u) =>
      (2 * u * g(start + u * u)) / Math.sqrt((start - past + u * u) * (2 + past + start + u * u)),
    Math.sqrt(lag - start),
  );
}

/** The opening at r = 1 + `past` under p = rⁿ in the fluid. Without a lag it is a closed form. */
export const powerOpening = (n: number, past: number, lag: number) =>
  (past < 0 ? powerInner(n, 0) * moment(n + 1, 1 + past) : 0) +
  overLag((z) => powerInner(n, z), past, lag);
