import type { CrackFrontLaw } from './law.js';

/** The front advances at K_I = K_Ic, whatever its speed. */
export const griffithLaw: CrackFrontLaw = {
  name: 'griffith',
  resistance: ({ toughness }) => toughness,
};
