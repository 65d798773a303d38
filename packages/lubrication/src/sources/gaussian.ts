import type { Source } from './source.js';

/**
 * A Gaussian whose standard deviation is `width`, in m. With `normalize` the wet area takes the
 * whole rate; without, what falls outside it is dropped.
 */
export function gaussianSource(width: number, normalize = true): Source {
  if (!(width > 0 && width < Infinity)) {
    throw new RangeError(`The source's width must be positive and finite: ${width}`);
  }
  const decay = 1 / (2 * width * width);
  const within = (radius: number): number => {
    const exponent = decay * radius * radius;
    return exponent > 40 ? 1 : -Math.expm1(-exponent);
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
      return exponent > 40 ? 0 : (decay * Math.exp(-exponent)) / (Math.PI * total(fluidRadius));
    },
  };
}
