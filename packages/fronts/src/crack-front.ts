import { findRoot } from '@hydrofront/numerics';
import type { CrackFrontLaw, FrontConditions } from './laws/law.js';

/** `reopening` moves through rock that is already broken; like `receding`, it takes K_I = 0. */
export type FrontMotion = 'advancing' | 'resting' | 'reopening' | 'receding';

/** One time step as the front sees it. An advance is measured from the step's start, in m. */
export interface FrontStep {
  /** The front's extension at the step's start, in m. */
  extension: number;
  /** How far ahead the rock is already broken, in m. */
  brokenAhead: number;
  /** The speed that the time formula assigns to an advance, in m/s; it rises with the advance. */
  speed(advance: number): number;
  /** A least resistance, in Pa·√m, for solvers that approach a hard step by continuation. */
  leastResistance?: number;
}

export interface FrontBalance {
  /** m. */
  advance: number;
  /** Pa·√m. */
  stressIntensity: number;
  motion: FrontMotion;
}

/** A crack-front law in one rock. */
export class CrackFront<Options = Record<string, unknown>> {
  /** m/s; infinite if the law has no top speed. */
  readonly maxSpeed: number;
  readonly #resistance: (speed: number, extension: number, toughness?: number) => number;
  readonly #name: string;

  constructor(
    law: CrackFrontLaw<Options>,
    options: Options,
    { toughness, planeStrainModulus }: Pick<FrontConditions, 'toughness' | 'planeStrainModulus'>,
  ) {
    this.#name = law.name;
    this.#resistance = (speed, extension, local = toughness) =>
      law.resistance({ toughness: local, speed, extension, planeStrainModulus }, options);
    this.maxSpeed = law.maxSpeed ? law.maxSpeed({ planeStrainModulus }, options) : Infinity;
    if (!(this.maxSpeed > 0)) {
      throw new RangeError(`The crack-front law "${law.name}" has a top speed of ${this.maxSpeed}`);
    }
  }

  /**
   * Pa·√m; infinite from the top speed on. `toughness` stands in for the rock's, as in a layer.
   * Throws if the law gives no resistance.
   */
  resistance(speed: number, extension: number, toughness?: number): number {
    if (speed >= this.maxSpeed) return Infinity;
    const value = this.#resistance(Math.max(0, speed), Math.max(0, extension), toughness);
    if (typeof value !== 'number' || !(value >= 0)) {
      throw new RangeError(
        `The crack-front law "${this.#name}" returned ${String(value)} as its resistance`,
      );
    }
    return value;
  }

  /**
   * Where the front ends a step, if K_I = `atRest` − `relief`·advance, with `relief` > 0. The
   * switches between motions, and a law's pole or infinite slope, are all resolved here, so that
   * a coupled solver needs no derivative of the law.
   */
  balance(step: FrontStep, atRest: number, relief: number): FrontBalance {
    const { brokenAhead } = step;
    const least = step.leastResistance ?? 0;
    const free = (atRest - least) / relief;
    // A solver's iterate has diverged: pass that on, since the law is not at fault.
    if (!Number.isFinite(free)) return { advance: NaN, stressIntensity: NaN, motion: 'advancing' };
    if (free < brokenAhead) {
      return { advance: free, stressIntensity: least, motion: free < 0 ? 'receding' : 'reopening' };
    }
    const load = (advance: number): number => atRest - relief * advance;
    const resistance = (advance: number): number =>
      Math.max(least, this.resistance(step.speed(advance), step.extension + advance));
    const threshold = resistance(brokenAhead);
    if (load(brokenAhead) <= threshold) {
      return { advance: brokenAhead, stressIntensity: load(brokenAhead), motion: 'resting' };
    }
    let advance = (atRest - threshold) / relief;
    const reached = resistance(advance);
    if (reached === threshold) return { advance, stressIntensity: threshold, motion: 'advancing' };
    const excess = (trial: number): number => load(trial) - resistance(trial);
    const [from, to] = excess(advance) < 0 ? [brokenAhead, advance] : [advance, free];
    advance = excess(to) >= 0 ? to : findRoot(excess, from, to, 1e-15 * (to - from));
    return { advance, stressIntensity: load(advance), motion: 'advancing' };
  }
}
