import { expect } from 'vitest';
import type { Problem } from '../problem/problem.js';
import type { HistoryRow, SimulationResult } from '../result.js';
import { simulate, type SimulateOptions } from '../simulate.js';

type Changes = { [Key in keyof Problem]?: Partial<Problem[Key]> };

export const MODULUS = 32e9;
export const RATE = 0.01;

/** A field job: 32 GPa, 1 MPa√m, 5 MPa, 0.1 Pa·s, 0.01 m³/s for 100 s. */
export function fieldJob(changes: Changes = {}): Problem {
  return {
    geometry: 'radial',
    ...changes,
    rock: { planeStrainModulus: MODULUS, toughness: 1e6, confiningStress: 5e6, ...changes.rock },
    fluid: changes.fluid ?? { viscosity: 0.1 },
    injection: { schedule: [{ from: 0, rate: RATE }], ...changes.injection },
    time: { end: 100, ...changes.time },
  } as Problem;
}

export async function solve(
  problem: Problem,
  options?: SimulateOptions,
): Promise<SimulationResult & { last: HistoryRow }> {
  const result = await simulate(problem, options);
  expect(result.outcome, result.message).not.toBe('failed');
  return { ...result, last: result.history[result.history.length - 1] };
}

export const relative = (value: number, exact: number): number => Math.abs(value / exact - 1);

/** The worst gap in the volume balance, over all that has entered. */
export function imbalance({ history }: SimulationResult, initialVolume = 0): number {
  return history.reduce((worst, row) => {
    const entered = initialVolume + row.injectedVolume;
    const found = row.fractureVolume + row.leakedVolume + row.wellboreVolume + row.droppedVolume;
    const scale = Math.max(entered, row.fractureVolume);
    return scale === 0 ? worst : Math.max(worst, Math.abs(found - entered) / scale);
  }, 0);
}
