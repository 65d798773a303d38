import type { FluidFrontRule } from './rule.js';

/** The front sweeps out the fluid that the wet part cannot hold, so no volume is lost. */
export const volumeBalanceRule: FluidFrontRule = {
  name: 'volume-balance',
  nextPosition: ({ position, surplusVolume, frontArea }) => position + surplusVolume / frontArea,
};
