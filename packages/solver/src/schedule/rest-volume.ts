import { LARGEST_CHANGE, type Piece } from './pieces.js';
import type { Recording } from './recording.js';

/**
 * Gives the net volume read in each rest to the pumping before it, or after it if there was none.
 * It goes to the fewest pieces whose rate it changes by no more than the share `unfelt`, and
 * otherwise to all of them since the previous rest. A brief pulse passes it on to the longer
 * pumping before.
 */
export function moveRestVolume(pieces: Piece[], recording: Recording, unfelt: number): void {
  const spells: Piece[][] = [[]];
  const restAfter: number[] = [];
  for (const piece of pieces) {
    if (piece.rate > 0) {
      spells[spells.length - 1].push(piece);
    } else {
      restAfter.push(recording.volume(piece.first, piece.end));
      spells.push([]);
    }
  }

  /** Returns what the pieces, nearest first, are too small to give up. */
  const absorb = (nearest: Piece[], extra: number): number => {
    let [count, volume] = [0, 0];
    while (count < nearest.length && Math.abs(extra) > unfelt * volume) {
      const { first, end, rate } = nearest[count++];
      volume += rate * recording.duration(first, end);
    }
    if (volume === 0) return extra;
    const factor = Math.max(1 + extra / volume, 0);
    for (let i = 0; i < count; i++) nearest[i].rate *= factor;
    return factor > 0 ? 0 : extra + volume;
  };

  const volumes = spells.map((spell) =>
    spell.length > 0 ? recording.volume(spell[0].first, spell[spell.length - 1].end) : 0,
  );
  let earlier = volumes.slice(0, -1).reduce((sum, volume) => sum + volume, 0);
  let left = 0;
  for (let i = restAfter.length - 1; i >= 0; i--) {
    left += restAfter[i];
    earlier -= volumes[i];
    const tooBrief = Math.abs(left) > LARGEST_CHANGE * volumes[i] && earlier > 10 * volumes[i];
    if (!tooBrief) left = absorb(spells[i].toReversed(), left);
  }
  for (const spell of spells) left = absorb(spell, left);
}
