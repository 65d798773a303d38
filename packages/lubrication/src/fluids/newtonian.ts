import type { Fluid } from './fluid.js';

/** Poiseuille's cubic law, for a viscosity in Pa·s. */
export function newtonianFluid(viscosity: number): Fluid {
  const mobility = 1 / (12 * viscosity);
  return { name: 'newtonian', conductance: (opening) => mobility * opening * opening * opening };
}
