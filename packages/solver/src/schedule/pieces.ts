import type { Levels } from './levels.js';
import type { Recording } from './recording.js';

/** Rows that become one stage. */
export interface Piece {
  first: number;
  end: number;
  /** 0 at rest, whatever the rows read. */
  rate: number;
}

/** Even at a coarse tolerance, a larger change of rate is one that the user expects to see. */
export const LARGEST_CHANGE = 0.02;

/** The relative change of rate that the opening, which goes as rate^¼, does not feel. */
export function unfeltChange(tolerance: number): number {
  return Math.min(4 * tolerance, LARGEST_CHANGE);
}

/** Joins rests to rests, and levels to each other while the fracture cannot tell them apart. */
export function joinLevels(recording: Recording, levels: Levels, tolerance: number): Piece[] {
  const { cuts } = levels;
  const pieces: Piece[] = [];
  let [low, high, pumped] = [0, 0, 0];
  for (let i = 1; i < cuts.length; i++) {
    const first = cuts[i - 1];
    const end = cuts[i];
    const rest = levels.isRest(first, end);
    const rate = rest ? 0 : recording.meanRate(first, end);
    const last = pieces.at(-1);
    if (!rest) pumped += recording.volume(first, end);
    if (last && rest && last.rate === 0) {
      last.end = end;
      continue;
    }
    if (last && !rest && last.rate > 0) {
      low = Math.min(low, rate);
      high = Math.max(high, rate);
      const mean = recording.meanRate(last.first, end);
      const change = Math.max(high - mean, mean - low) / mean;
      // The radius goes as volume^0.4, which is the tighter limit until much has been pumped.
      const radiusError = (0.4 * change * recording.volume(last.first, end)) / pumped;
      if (change <= unfeltChange(tolerance) && radiusError <= tolerance) {
        last.end = end;
        last.rate = mean;
        continue;
      }
    }
    pieces.push({ first, end, rate });
    low = high = rate;
  }
  return pieces;
}
