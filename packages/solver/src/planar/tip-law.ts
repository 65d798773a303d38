import { nearTip, stressJumpIntensity, type TipConditions } from '@hydrofront/fronts';
import { findRoot } from '@hydrofront/numerics';
import type { Model } from '../model.js';
import { type Footprint, narrowWidth } from './footprint.js';
import type { FrontPoint } from './front-band.js';
import type { Strata } from './strata.js';

/** In cells. A step that wants more is rejected. */
export const MOST_ADVANCE = 1.6;
/** A change of stress matters to the tip within this many cells. */
const JUMP_REACH = 6;
const MOST_JUMPS = 6;

/** Moves each point of the front by the near-tip solution, over one step. Lengths are in cells. */
export class TipLaw {
  readonly #model: Model;
  readonly #strata: Strata;
  readonly #cellSize: number;
  readonly #duration: number;
  readonly #width: number;
  readonly #tip: TipConditions;

  constructor(
    model: Model,
    strata: Strata,
    footprint: Footprint,
    duration: number,
    fluid: Pick<TipConditions, 'flowIndex' | 'slotConsistency'>,
  ) {
    this.#model = model;
    this.#strata = strata;
    this.#cellSize = footprint.cellSize;
    this.#duration = duration;
    this.#width = narrowWidth(footprint.extent) / footprint.cellSize;
    const { planeStrainModulus } = model.problem.rock;
    this.#tip = { planeStrainModulus, resistance: 0, speed: 0, leakOffCoefficient: 0, ...fluid };
  }

  /** How far the point moves if its survey has this opening, in m. */
  advance(point: FrontPoint, opening: number, guess: number): number {
    if (!(opening > 0)) return 0;
    const least = Math.max(1e-9, 0.05 - point.distance);
    const excess = (advance: number): number => this.#compare(point, opening, advance).excess;
    if (!(excess(least) > 0)) return least > 1e-9 ? least : 0;
    let [low, high] = [least, Math.max(least, guess) * 1.05 + 1e-3];
    while (excess(high) > 0) {
      if (high >= MOST_ADVANCE) return MOST_ADVANCE;
      [low, high] = [high, Math.min(MOST_ADVANCE, 1.5 * high + 0.02)];
    }
    if (low < 0.95 * guess && excess(0.95 * guess) > 0) low = 0.95 * guess;
    return findRoot(excess, low, high, 1e-7 * high);
  }

  /** The power of the distance that the opening follows. */
  exponent(point: FrontPoint, opening: number, advance: number): number {
    return opening > 0 ? this.#compare(point, opening, advance).exponent : 0.5;
  }

  /** K_I in Pa·√m: the law's where the point advances, and otherwise what its opening shows. */
  intensity(point: FrontPoint, opening: number, advance: number): number {
    const resistance = this.#resistance(point, advance);
    const distance = (point.distance + advance) * this.#cellSize;
    const shown =
      (this.#tip.planeStrainModulus * opening) /
      this.#bias(point, advance) /
      Math.sqrt((32 / Math.PI) * distance);
    return Math.min(resistance, shown);
  }

  #compare(point: FrontPoint, opening: number, advance: number): ReturnType<typeof nearTip> {
    const tip = this.#tip;
    const size = this.#cellSize;
    const distance = Math.max(0.05, point.distance + advance) * size;
    const height = point.y + advance * size * point.normalY;
    tip.speed = (advance * size) / this.#duration;
    tip.resistance = Math.max(
      0,
      this.#resistance(point, advance) + this.#barrier(point, height, distance),
    );
    tip.leakOffCoefficient = this.#strata.leakOff.at(height - (point.normalY * distance) / 2);
    return nearTip(tip, distance, opening / this.#bias(point, advance));
  }

  /** A crack of finite width, such as an ellipse, opens less than its near-tip solution. */
  #bias({ distance }: FrontPoint, advance: number): number {
    return Math.sqrt(Math.max(0.5, 1 - (distance + advance) / (this.#width + 2 * advance)));
  }

  #resistance({ x, y, normalX, normalY }: FrontPoint, advance: number): number {
    const moved = advance * this.#cellSize;
    const [tipX, tipY] = [x + moved * normalX, y + moved * normalY];
    const extension =
      Math.sqrt(tipX * tipX + tipY * tipY) - (this.#model.problem.initial?.crackRadius ?? 0);
    return this.#model.front.resistance(
      moved / this.#duration,
      extension,
      this.#strata.toughness.at(tipY),
    );
  }

  /** The toughness that stands for changes of stress just behind the tip, which no cell can see. */
  #barrier({ normalY }: FrontPoint, height: number, distance: number): number {
    const { stress } = this.#strata;
    if (stress.edges.length === 0) return 0;
    const reach = JUMP_REACH * this.#cellSize;
    const [front, back] = [stress.index(height), stress.index(height - normalY * reach)];
    const weight = (length: number): number =>
      Math.min(1, 2 - (2 * length) / reach) * stressJumpIntensity(length, distance);
    let sum = 0;
    if (Math.abs(front - back) <= MOST_JUMPS) {
      for (let k = Math.min(front, back); k < Math.max(front, back); k++) {
        sum +=
          (stress.values[k + 1] - stress.values[k]) * weight((height - stress.edges[k]) / normalY);
      }
      return sum * normalY;
    }
    // Thin beds are taken half a cell at a time.
    const step = this.#cellSize / 2;
    const mean = (k: number): number => {
      const [a, b] = [height - normalY * k * step, height - normalY * (k + 1) * step];
      return stress.mean(Math.min(a, b), Math.max(a, b));
    };
    for (let k = 1; k < 2 * JUMP_REACH; k++) sum += (mean(k - 1) - mean(k)) * weight(k * step);
    return sum * Math.abs(normalY);
  }
}
