import type { CrackFrontLaw } from './law.js';

/**
 * A toughness that grows with the extension Δa, K_Ic + ΔK·(1 − exp(−Δa/L)), with ΔK = `increase`
 * in Pa·√m and L = `length` in m.
 */
export const risingToughnessLaw: CrackFrontLaw<{ increase: number; length: number }> = {
  name: 'rising-toughness',
  resistance: ({ toughness, extension }, { increase, length }) =>
    toughness - increase * Math.expm1(-extension / length),
};
