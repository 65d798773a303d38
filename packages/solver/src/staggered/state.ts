import type { Compliance } from '@hydrofront/elasticity';

/** The fluid in a crack whose two fronts are given. */
export interface Filling {
  /** m. */
  crackRadius: number;
  /** m. */
  fluidRadius: number;
  /** Net pressure at each node, then in the lag, in Pa. */
  load: Float64Array;
  /** m, at the grid's points, then at the centre and the fluid front. */
  opening: Float64Array;
  /** m²/s, at the grid's points. */
  flux: Float64Array;
  /** ∫ ψᵢ·w·2πr dr, in m³. */
  nodalVolumes: Float64Array;
  /** Pa·√m. */
  stressIntensity: number;
}

export interface StaggeredState extends Filling {
  /** s. */
  time: number;
  /** The furthest that the crack has reached, in m. */
  brokenRadius: number;
  /** Over the last step, in m/s. */
  crackSpeed: number;
  /** Over the last step, in m/s. */
  fluidSpeed: number;
  /** The pump's mean rate over the last step, in m³/s. */
  inflow: number;
  /** m³. */
  droppedVolume: number;
}

/** What every iterate of one backward Euler step shares. */
export interface TimeStep {
  from: StaggeredState;
  /** s. */
  duration: number;
  /** The pump's mean rate, in m³/s. */
  inflow: number;
}

export const heldVolume = ({ nodalVolumes }: Filling): number =>
  nodalVolumes.reduce((sum, volume) => sum + volume, 0);

/** The part of a kernel that this scheme calls. */
export type Elasticity = Omit<Compliance, 'respond'>;
