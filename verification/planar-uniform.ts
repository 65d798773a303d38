import type { Problem } from '@hydrofront/solver';
import { VISCOSITY_CASE } from './planar-cases.js';
import { loadReference } from './reference-cases.js';

export const rock = { planeStrainModulus: 30e9, toughness: 1e6, confiningStress: 30e6 };
export const pumping = { from: 0, rate: 0.01 };
export const until = (end: number): Problem['time'] => ({ end, outputs: [end] });
export const job = (change: Partial<Problem>): Problem => ({
  geometry: 'planar',
  rock,
  fluid: { viscosity: 0.1 },
  injection: { schedule: [pumping] },
  time: until(100),
  ...change,
});

/** Planar jobs in uniform rock, which the radial solver can check. */
export const uniformCases = (): [string, Problem][] => [
  ['viscosity', VISCOSITY_CASE],
  [
    'toughness',
    job({
      rock: { ...rock, toughness: 3e6 },
      fluid: { viscosity: 1e-3 },
      injection: { schedule: [{ from: 0, rate: 1e-3 }] },
    }),
  ],
  ['leak-off', job({ rock: { ...rock, leakOffCoefficient: 2e-4 } })],
  [
    'shut-in',
    job({ injection: { schedule: [pumping, { from: 100, rate: 0 }] }, time: until(300) }),
  ],
  [
    'a viscous front from a notch',
    { ...loadReference('viscous-front').problem, geometry: 'planar', time: until(20) },
  ],
  ['a gel', job({ fluid: { consistency: 1, flowIndex: 0.6 } })],
];
