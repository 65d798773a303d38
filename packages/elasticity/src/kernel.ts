import type { Mesh } from '@hydrofront/numerics';

export interface Crack {
  /** Pa. */
  planeStrainModulus: number;
  /** ℓ, in m. */
  fluidRadius: number;
  /** (a − ℓ)/ℓ. The lag is given apart from ℓ because it can be below the round-off of `a`. */
  relativeLag: number;
}

/** How a body turns the load on a crack's faces into opening and stress intensity. */
export interface ElasticityKernel {
  readonly name: string;
  /**
   * For a bounded body, the radius in m of the largest crack that the kernel is good for. A run ends
   * there, as `reached-wall`. The kernel must still answer up to 5% beyond, where iterates may stray.
   */
  readonly reach?: number;
  /**
   * Does the work that all steps share. The mesh and the points are in r/ℓ, within [0, 1].
   * The result may be cached and shared between runs, so it must hold no state of a run.
   */
  discretize(mesh: Mesh, points: Float64Array): Compliance;
}

/**
 * A kernel on one mesh. A *load* is the net pressure at each node, then one more entry for the
 * uniform net pressure in the lag, all in Pa. A *response* is the full opening at each point, in m,
 * then one more entry for the stress intensity factor, in Pa·√m. It is linear in the load.
 */
export interface Compliance {
  /** Writes the response to `load`. */
  respond(crack: Crack, load: Float64Array, response: Float64Array): void;
  /** Writes the row-major matrix that takes a load to its response. */
  influence(crack: Crack, matrix: Float64Array): void;
  /** The opening in m, at `fraction` of the way from the fluid front to the tip. */
  openingInLag(crack: Crack, load: Float64Array, fraction: number): number;
}
