import type { Numerics, Problem } from '@hydrofront/solver';

/** The paper's three plane strain moduli, in Pa. */
export const ROCKS = { compliant: 0.4e9, medium: 40e9, stiff: 4000e9 };
export type RockName = keyof typeof ROCKS;
export const ROCK_NAMES = Object.keys(ROCKS) as RockName[];

export const NOTCH = { crackRadius: 0.02, fluidRadius: 0.01, netPressure: 1e6 };

export const PAPER_NUMERICS = { scheme: 'staggered', elements: 80, timeStep: 5e-7 } as const;

/** The paper's benchmark over its first 0.3 ms, in SI. docs/paper.md explains the source. */
export function benchmark(rock: RockName, numerics: Numerics = PAPER_NUMERICS): Problem {
  return {
    geometry: 'radial',
    rock: { planeStrainModulus: ROCKS[rock], toughness: 0.5e6, confiningStress: 0 },
    fluid: { viscosity: 0.89e-3, density: 1000 },
    injection: {
      schedule: [{ from: 0, rate: 0.48 }],
      rampTime: 0.5,
      source: { type: 'gaussian', width: 4e-3, normalize: false },
    },
    initial: NOTCH,
    numerics,
    time: { end: 3e-4, outputs: [5e-6, 2e-5, 5e-5, 1e-4, 2e-4, 3e-4] },
  };
}
