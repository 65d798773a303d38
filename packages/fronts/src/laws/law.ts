export interface FrontConditions {
  /** The rock's K_Ic, in Pa·√m. */
  toughness: number;
  /** m/s; never negative, and below the law's top speed. */
  speed: number;
  /** How far the front has moved from its initial position, in m. */
  extension: number;
  /** Pa. */
  planeStrainModulus: number;
}

/**
 * A crack-front law, written as a resistance so that one form serves every geometry and scheme.
 * The crack rests while K_I is below the resistance at zero speed.
 */
export interface CrackFrontLaw<Options = Record<string, unknown>> {
  readonly name: string;
  /** The K_I that it takes to advance under these conditions, in Pa·√m. */
  resistance(conditions: FrontConditions, options: Options): number;
  /** A speed in m/s that the front never reaches. Such a law cannot start from a point. */
  maxSpeed?(rock: Pick<FrontConditions, 'planeStrainModulus'>, options: Options): number;
}
