import type { CrackFrontLaw } from './law.js';

/** Fantoni and Salvadori's law, da/dt = (E′/η)·(1 − K_Ic/K_I), with η = `viscosity` in N·s/m³. */
export const viscousLaw: CrackFrontLaw<{ viscosity: number }> = {
  name: 'viscous',
  resistance: ({ toughness, speed, planeStrainModulus }, { viscosity }) =>
    toughness / (1 - speed / (planeStrainModulus / viscosity)),
  maxSpeed: ({ planeStrainModulus }, { viscosity }) => planeStrainModulus / viscosity,
};
