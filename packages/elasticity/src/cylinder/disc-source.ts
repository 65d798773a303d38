type Complex = readonly [real: number, imaginary: number];

const times = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];
const reciprocal = ([a, b]: Complex): Complex => [a / (a * a + b * b), -b / (a * a + b * b)];

function squareRoot([a, b]: Complex): Complex {
  const larger = Math.sqrt((Math.sqrt(a * a + b * b) + Math.abs(a)) / 2);
  const smaller = Math.abs(b) / (2 * larger);
  return a >= 0 ? [larger, Math.sign(b) * smaller] : [smaller, Math.sign(b) * larger];
}

/** Radial and axial displacement, then radial and axial traction. */
export type SurfaceField = [number, number, number, number];

/**
 * The field at (r, z > 0) in an infinite body with E′ = 1, when a disc of radius t opens by
 * 8/(π√(t² − r²)). Any crack is a sum of such discs, weighted by Sneddon's inner integral.
 * It derives from the harmonic potential ψ = (2/π)·Im log(ζ + D), with ζ = z − it, D² = r² + ζ².
 */
export function discField(
  t: number,
  r: number,
  z: number,
  normal: 'radial' | 'axial',
  poissonRatio: number,
): SurfaceField {
  const part = (value: Complex): number => (2 / Math.PI) * value[1];
  const zeta: Complex = [z, -t];
  const distance = squareRoot([r * r + z * z - t * t, -2 * z * t]);
  const first = reciprocal(distance);
  const second = times(first, first);
  const third = times(first, second);
  const fifth = times(third, second);
  // Derivatives of ψ; `hoop` is ψ_r/r.
  const hoop = part(times(first, reciprocal([z + distance[0], distance[1] - t])));
  const zz = -part(times(zeta, third));
  const rz = -r * part(third);
  const rrz = 3 * r * r * part(fifth) - part(third);
  const zzz = -rrz - rz / r;
  const shear = -3 * z * r * part(times(zeta, fifth));
  const squeeze = 1 - 2 * poissonRatio;
  const radial = -(squeeze * r * hoop + z * rz) / (1 - poissonRatio);
  const axial = 2 * part(first) - (z * zz) / (1 - poissonRatio);
  return normal === 'radial'
    ? [radial, axial, zz + squeeze * hoop - z * rrz, shear]
    : [radial, axial, shear, zz - z * zzz];
}
