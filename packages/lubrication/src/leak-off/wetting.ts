/** A stretch of time in which the fluid wetted new area. Times are in s, and areas in m². */
export interface WettedBand {
  from: number;
  to: number;
  /** The area wetted before this band, and with it. */
  inner: number;
  outer: number;
  /** The area grows as θ + bend·θ·(θ − 1), with θ from 0 to 1 across the band's time; |bend| ≤ 1. */
  bend: number;
}

/** When each part of a face was first wetted, from the centre outward. */
export type Wetting = readonly WettedBand[];

export const wettedArea = (wetting: Wetting): number => wetting.at(-1)?.outer ?? 0;

/** The band that takes the wetted area from `inner` to `outer`, and ends growing at `speed` m²/s. */
export function newBand(
  from: number,
  to: number,
  inner: number,
  outer: number,
  speed: number,
): WettedBand {
  const bend = Math.max(-1, Math.min(1, (speed * (to - from)) / (outer - inner) - 1));
  return { from, to, inner, outer, bend };
}

/**
 * Joins neighbours that together span less than `share` of their age, and keeps their area and its
 * mean wetting time. The count of bands then grows with the logarithm of the count of steps.
 */
export function thinWetting(wetting: Wetting, time: number, share: number): Wetting {
  const kept: WettedBand[] = [];
  for (const band of wetting) {
    const joined = kept.length > 0 && join(kept[kept.length - 1], band, share * (time - band.to));
    if (joined) kept[kept.length - 1] = joined;
    else kept.push(band);
  }
  return kept;
}

function join(first: WettedBand, second: WettedBand, longest: number): WettedBand | undefined {
  const { from, inner } = first;
  const { to, outer } = second;
  if (!(to - from < longest)) return undefined;
  const moment = (band: WettedBand): number =>
    (band.outer - band.inner) * (band.from - from + (band.to - band.from) * (0.5 + band.bend / 6));
  const bend = (6 * (moment(first) + moment(second))) / ((outer - inner) * (to - from)) - 3;
  // A pause in the growth fits no parabola, so it is smoothed over only when much older.
  if (Math.abs(bend) > 1 && to - from > longest / 30) return undefined;
  return { from, to, inner, outer, bend: Math.max(-1, Math.min(1, bend)) };
}
