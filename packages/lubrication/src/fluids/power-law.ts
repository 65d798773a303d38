import type { Fluid } from './fluid.js';

/** 1/s. Below this shear rate the fluid is Newtonian, which keeps its conductance finite. */
const PLATEAU_RATE = 1e-8;

/** A fluid whose shear stress is `consistency`·(shear rate)^`flowIndex`, in Pa·sⁿ. */
export function powerLawFluid(consistency: number, flowIndex: number): Fluid {
  const n = flowIndex;
  const mobility = n / (4 * (2 * n + 1) * consistency);
  const plateau = PLATEAU_RATE ** (2 * n);
  const exponent = (1 / n - 1) / 2;
  return {
    name: 'power-law',
    conductance: (opening, gradient) => {
      const wallStress = (opening * gradient) / (2 * consistency);
      return (
        mobility * opening * opening * opening * (wallStress * wallStress + plateau) ** exponent
      );
    },
  };
}
