import { radialSymmetry } from '../symmetry.js';
import type { Source } from './source.js';

/** By dimension: the share of exp(−decay·r²) out to an exponent, and its whole integral times `decay`. */
const BELLS = {
  1: { share: erfOfRoot, mass: (decay: number): number => Math.sqrt(Math.PI * decay) },
  2: { share: (exponent: number): number => -Math.expm1(-exponent), mass: (): number => Math.PI },
};

/** erf(√x), by a series whose terms are all positive. */
function erfOfRoot(x: number): number {
  let sum = 0;
  for (let term = 1, odd = 3; term > 1e-17 * sum; term *= (2 * x) / odd, odd += 2) sum += term;
  return Math.min(1, 2 * Math.sqrt(x / Math.PI) * Math.exp(-x) * sum);
}

/**
 * A Gaussian whose standard deviation is `width`, in m. With `normalize` the wet area takes the
 * whole rate; without, what falls outside it is dropped.
 */
export function gaussianSource(width: number, normalize = true, symmetry = radialSymmetry): Source {
  if (!(width > 0 && width < Infinity)) {
    throw new RangeError(`The source's width must be positive and finite: ${width}`);
  }
  const decay = 1 / (2 * width * width);
  const bell = BELLS[symmetry.dimension];
  const mass = bell.mass(decay);
  const within = (radius: number): number => {
    const exponent = decay * radius * radius;
    return exponent > 40 ? 1 : bell.share(exponent);
  };
  // Every point of a mesh asks for the same total.
  const last = { fluidRadius: 0, total: 0 };
  const total = (fluidRadius: number): number => {
    if (!normalize) return 1;
    if (fluidRadius !== last.fluidRadius) {
      last.fluidRadius = fluidRadius;
      last.total = within(fluidRadius);
    }
    return last.total;
  };
  return {
    name: 'gaussian',
    enclosed: (radius, fluidRadius) => within(radius) / total(fluidRadius),
    density: (radius, fluidRadius) => {
      const exponent = decay * radius * radius;
      return exponent > 40 ? 0 : (decay * Math.exp(-exponent)) / (mass * total(fluidRadius));
    },
  };
}
