import type { CrackFrontLaw } from './law.js';

/**
 * Subcritical growth, da/dt = V₀·(K_I/K_Ic)^m, with V₀ = `referenceSpeed` in m/s and
 * m = `exponent`. There is no threshold: the front creeps under any load.
 */
export const subcriticalLaw: CrackFrontLaw<{ referenceSpeed: number; exponent: number }> = {
  name: 'subcritical',
  resistance: ({ toughness, speed }, { referenceSpeed, exponent }) =>
    toughness * (speed / referenceSpeed) ** (1 / exponent),
};
