import type { Injection, Stage, TimeSpan } from './problem/problem.js';
import type { Warning } from './result.js';

export interface PumpOptions {
  /** The relative error wanted in radii, opening and pressure. */
  tolerance?: number;
  span?: TimeSpan;
}

/** The injection as functions of time. Its stages start at 0, and each changes the rate. */
export class Pump {
  readonly stages: readonly Stage[];
  /** What was changed in the schedule. */
  readonly warnings: Warning[] = [];
  readonly #rampTime: number;
  readonly #volumeBefore: number[] = [0];

  constructor({ schedule, rampTime }: Injection, _options: PumpOptions = {}) {
    const padded = schedule[0]?.from === 0 ? schedule : [{ from: 0, rate: 0 }, ...schedule];
    this.stages = padded.filter((stage, i) => i === 0 || stage.rate !== padded[i - 1].rate);
    this.#rampTime = rampTime ?? 0;
    for (let i = 1; i < this.stages.length; i++) {
      this.#volumeBefore.push(this.#volumeIn(i - 1, this.stages[i].from));
    }
  }

  /** The rate as `time` is reached, in m³/s. */
  rate(time: number): number {
    const ramp = this.#rampTime > 0 ? -Math.expm1(-time / this.#rampTime) : 1;
    return this.stages[this.#stageBefore(time)].rate * ramp;
  }

  /** m³ delivered by `time`. */
  volume(time: number): number {
    return this.#volumeIn(this.#stageBefore(time), time);
  }

  /** The stage that runs as `time` is left behind. */
  stageAfter(time: number): Stage {
    return this.stages[this.#stageBefore(time * (1 + 3 * SAME_TIME) + Number.MIN_VALUE)];
  }

  #stageBefore(time: number): number {
    let [low, high] = [0, this.stages.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.stages[middle].from * (1 + SAME_TIME) < time) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  #volumeIn(index: number, time: number): number {
    const { from, rate } = this.stages[index];
    const duration = time - from;
    if (this.#rampTime === 0) return this.#volumeBefore[index] + rate * duration;
    // Written as a sum of positive terms: the direct form cancels early in the ramp.
    const x = duration / this.#rampTime;
    const mean =
      x < 1e-3 ? (x / 2) * (1 - (x / 3) * (1 - (x / 4) * (1 - x / 5))) : 1 + Math.expm1(-x) / x;
    const reached = -Math.expm1(-from / this.#rampTime);
    return this.#volumeBefore[index] + rate * duration * (reached + (1 - reached) * mean);
  }
}

/** Times this close, relatively, are one instant: 0.3 and 0.1 + 0.2, for example. */
export const SAME_TIME = 1e-13;
