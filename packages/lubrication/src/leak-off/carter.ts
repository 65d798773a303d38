import { type WettedBand, wettedArea, type Wetting } from './wetting.js';

/** Below this share of the wetted area, a sum from the outer edge would cancel too many digits. */
const SPECK = 1e-3;

/** Carter's leak-off, 2·C_L/√(t − t₀) per unit area, integrated exactly at one time. */
export class CarterLeakOff {
  readonly #wetting: Wetting;
  readonly #time: number;
  readonly #twice: number;
  /** ∫ dA/√(t − t₀) over all the bands outside each. */
  readonly #outside: Float64Array;

  /** `coefficient` is C_L in m/√s, and `time` in s is later than every band's start. */
  constructor(coefficient: number, wetting: Wetting, time: number) {
    this.#wetting = wetting;
    this.#time = time;
    this.#twice = 2 * coefficient;
    this.#outside = new Float64Array(wetting.length + 1);
    for (let i = wetting.length - 1; i >= 0; i--) {
      const band = wetting[i];
      this.#outside[i] = this.#outside[i + 1] + outerPart(band, time, band.outer - band.inner);
    }
  }

  /**
   * The loss from the wet `area` in m³/s, with `fresh` the band being wetted now, if any. For each of
   * `shares`, falling fractions of that area counted from its edge, `beyond` gets their loss.
   */
  rate(
    area: number,
    fresh: WettedBand | undefined,
    shares: Float64Array,
    beyond: Float64Array,
  ): number {
    const wetting = this.#wetting;
    if (area < SPECK * wettedArea(wetting)) return this.#rateOfSpeck(area, shares, beyond);
    const gained = fresh ? fresh.outer - fresh.inner : 0;
    const fromFresh = fresh ? outerPart(fresh, this.#time, gained) : 0;
    let band = wetting.length - 1;
    const outside = (within: number): number => {
      while (band > 0 && wetting[band].inner > within) band--;
      if (band < 0) return 0;
      return (
        this.#outside[band + 1] + outerPart(wetting[band], this.#time, wetting[band].outer - within)
      );
    };
    const offset = fromFresh - (area < wettedArea(wetting) ? outside(area) : 0);
    for (let q = shares.length - 1; q >= 0; q--) {
      const part = shares[q] * area;
      const sum =
        fresh && part <= gained
          ? outerPart(fresh, this.#time, part)
          : offset + outside(area - part);
      beyond[q] = this.#twice * sum;
    }
    return this.#twice * (offset + this.#outside[0]);
  }

  #rateOfSpeck(area: number, shares: Float64Array, beyond: Float64Array): number {
    const within = (edge: number): number => {
      let sum = 0;
      for (const band of this.#wetting) {
        if (band.inner >= edge) break;
        sum += innerPart(band, this.#time, edge - band.inner);
      }
      return this.#twice * sum;
    };
    const total = within(area);
    shares.forEach((share, q) => (beyond[q] = total - within((1 - share) * area)));
    return total;
  }
}

/** ∫ dA/√(t − t₀) over the outermost `area` of a band. */
function outerPart(
  { from, to, inner, outer, bend }: WettedBand,
  time: number,
  area: number,
): number {
  if (!(area > 0)) return 0;
  const share = Math.min(1, area / (outer - inner));
  const slope = 1 + bend;
  // The share of the band's time that it took to wet that area.
  const back = (2 * share) / (slope + Math.sqrt(Math.max(0, slope * slope - 4 * bend * share)));
  const young = Math.sqrt(time - to);
  const old = Math.sqrt(time - to + back * (to - from));
  const centre = (back * (old + 2 * young)) / (3 * (old + young));
  return ((outer - inner) * back * 2 * (slope - 2 * bend * centre)) / (old + young);
}

/** The same over the innermost `area`, which is positive. */
function innerPart(
  { from, to, inner, outer, bend }: WettedBand,
  time: number,
  area: number,
): number {
  const share = Math.min(1, area / (outer - inner));
  const slope = 1 - bend;
  const ahead = (2 * share) / (slope + Math.sqrt(Math.max(0, slope * slope + 4 * bend * share)));
  const old = Math.sqrt(time - from);
  const young = Math.sqrt(Math.max(0, time - from - ahead * (to - from)));
  const centre = (ahead * (2 * old + young)) / (3 * (old + young));
  return ((outer - inner) * ahead * 2 * (slope + 2 * bend * centre)) / (old + young);
}
