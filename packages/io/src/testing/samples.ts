import type { HistoryRow, Problem, SimulationResult } from '@hydrofront/solver';
import { fileURLToPath } from 'node:url';

export function fixturePath(name: string): string {
  return fileURLToPath(new URL(`../../../../test-fixtures/${name}`, import.meta.url));
}

export const sampleCase = `geometry: radial
rock:
  youngsModulus: 30 GPa
  poissonRatio: 0.25
  toughness: 1 MPa*m^0.5
  confiningStress: 5 MPa
fluid:
  viscosity: 0.1 Pa*s
injection:
  rate: 0.01 m^3/s
time:
  end: 100 s
`;

export const sampleProblem: Problem = {
  geometry: 'radial',
  rock: { planeStrainModulus: 32e9, toughness: 1e6, confiningStress: 5e6 },
  fluid: { viscosity: 0.1 },
  injection: { schedule: [{ from: 0, rate: 0.01 }] },
  time: { end: 100 },
};

/** No two values are alike, so that swapped columns show. */
export const sampleRow: HistoryRow = {
  time: 100,
  crackRadius: 2,
  fluidRadius: 1,
  inletOpening: 3,
  midNetPressure: 4,
  wellPressure: 5,
  stressIntensity: 6,
  injectionRate: 7,
  injectedVolume: 8,
  fractureVolume: 9,
  leakedVolume: 10,
  wellboreVolume: 11,
  droppedVolume: 12,
};

export const sampleResult: SimulationResult = {
  outcome: 'completed',
  message: 'Reached the end.',
  warnings: [{ code: 'tension', message: 'The fluid is in tension.', time: 0.5 }],
  events: [{ type: 'arrest', time: 60 }],
  efficiency: { endOfPumping: 0.5, end: null },
  history: [sampleRow],
  profiles: [50, 100].map((time) => ({
    time,
    crackRadius: 2,
    fluidRadius: 1,
    radius: [0, 2],
    opening: [3, 0],
    netPressure: [4, -5],
    fluidPressure: [9, 0],
    flux: [6, 0],
  })),
  counts: { steps: 1, rejectedSteps: 2, iterations: 3 },
  solveSeconds: 0.25,
};
