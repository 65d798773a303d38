import { exampleCases, parseCase } from '@hydrofront/io';
import type { HistoryRow, Problem, SimulationResult } from '@hydrofront/solver';

export const laboratoryCase = (): Problem => parseCase(exampleCases['wu-laboratory']);
export const threeLayerCase = (): Problem => parseCase(exampleCases['three-layers']);

export const VISCOSITY_CASE: Problem = {
  geometry: 'planar',
  rock: { planeStrainModulus: 33e9 / (1 - 0.4 ** 2), toughness: 0, confiningStress: 1e6 },
  fluid: { viscosity: 1.1e-3 },
  injection: { schedule: [{ from: 0, rate: 1e-3 }] },
  time: { end: 0.1, outputs: [0.1] },
};

/** The same job for the radial solver, without its layers. */
export const asRadial = (problem: Problem): Problem => ({
  ...problem,
  geometry: 'radial',
  rock: { ...problem.rock, layers: undefined },
  model: { ...problem.model, lag: false },
  numerics: undefined,
});

export function lastRow({ outcome, message, history }: SimulationResult): HistoryRow {
  if (outcome !== 'completed' && outcome !== 'closed') throw new Error(message);
  return history[history.length - 1];
}

/** The worst step's miss in volume, over all the fluid supplied by then. */
export function volumeError({ history }: SimulationResult): number {
  const initial = history[0].time === 0 ? history[0].fractureVolume : 0;
  return history.reduce((worst, { injectedVolume, fractureVolume, leakedVolume }) => {
    const supplied = initial + injectedVolume;
    const miss = Math.abs(fractureVolume + leakedVolume - supplied);
    return Math.max(worst, miss === 0 ? 0 : miss / supplied);
  }, 0);
}
