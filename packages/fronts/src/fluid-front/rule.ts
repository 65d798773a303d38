/** One iterate of an implicit time step, as the fluid front sees it. */
export interface FluidFrontIterate {
  /** s. */
  timeStep: number;
  /** Where the front began the step, in m. */
  startPosition: number;
  /** Where this iterate has the front, in m. */
  position: number;
  /** The front's length times its opening, in m²; positive. */
  frontArea: number;
  /** Flux over opening at the front, in m/s. */
  fluidVelocity: number;
  /** The fluid supplied so far, less what this iterate's wet part holds, in m³. */
  surplusVolume: number;
}

/** What moves the fluid front. A step is solved when the rule leaves the front where it is. */
export interface FluidFrontRule {
  readonly name: string;
  /** The next iterate's position, in m. */
  nextPosition(iterate: FluidFrontIterate): number;
}
