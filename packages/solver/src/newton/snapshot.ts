import type { FrontMotion } from '@hydrofront/fronts';

/** The unknowns of a step. */
export interface Unknowns {
  /** Net pressure at the nodes, then in the lag, in Pa. */
  load: Float64Array;
  /** How far the tip moves in the step, over its radius at the start. */
  advance: number;
  /** (a − ℓ)/ℓ; 0 when the lag is filled. */
  relativeLag: number;
}

/** m³. */
export interface Volumes {
  injected: number;
  fracture: number;
  dropped: number;
}

/** The converged fracture at one time. */
export interface Snapshot extends Unknowns {
  time: number;
  crackRadius: number;
  fluidRadius: number;
  /** The largest radius that the crack has had. */
  brokenRadius: number;
  /** The logarithm of the fluid radius over the previous one. */
  stretch: number;
  /** ℓ̇/ℓ. */
  stretchRate: number;
  motion: FrontMotion;
  stressIntensity: number;
  /** At the points of the discretization. */
  opening: Float64Array;
  flux: Float64Array;
  /** Each node's share of the fluid. */
  shares: Float64Array;
  /** The rate that reaches the source. */
  inflow: number;
  /** The volume that the mesh holds; `volumes.fracture` is what the balance asks of it. */
  heldVolume: number;
  volumes: Volumes;
}

export function copyUnknowns({ load, advance, relativeLag }: Unknowns): Unknowns {
  return { load: load.slice(), advance, relativeLag };
}

/** The uniform pressure that would hold this volume in a filled crack of this radius. */
export function pressureScale(modulus: number, volume: number, fluidRadius: number): number {
  return (3 * modulus * volume) / (16 * fluidRadius ** 3);
}
