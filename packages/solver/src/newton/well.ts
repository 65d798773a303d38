import {
  type FlowGrid,
  type FlowState,
  wellPressure,
  type WellSlopes,
} from '@hydrofront/lubrication';
import type { Model } from '../model.js';

/** The net pressure that an open fracture puts on the well, in Pa. */
export function wellNetPressure(
  model: Model,
  grid: FlowGrid,
  state: FlowState,
  slopes?: WellSlopes,
): number {
  const { wellRadius = model.symmetry.wellShare * state.fluidRadius } = model.problem.injection;
  return wellPressure(grid, model.flow, state, Math.min(wellRadius, state.fluidRadius / 2), slopes);
}

/** What the well has stored since the start, in m³, at this net pressure. */
export const storedVolume = ({ storage, problem }: Model, netPressure: number): number =>
  storage * (netPressure - (problem.initial?.netPressure ?? 0));

/** The net pressure in a well that has stored this volume. */
export const storedPressure = ({ storage, problem }: Model, volume: number): number =>
  (problem.initial?.netPressure ?? 0) + volume / storage;
