/** Keeps the iterates of a front between those known to fall short and to overshoot. */
export class Bracket {
  #low = -Infinity;
  #high = Infinity;
  #lastMove = Infinity;
  #moveBefore = Infinity;

  /** The iterate after `current`: as `proposed`, but by at most `longestMove`, and inside. */
  next(current: number, proposed: number, longestMove: number): number {
    if (proposed > current) this.#low = current;
    else this.#high = current;
    let next = Math.min(current + longestMove, Math.max(current - longestMove, proposed));
    const inside = next > this.#low && next < this.#high;
    const slow = Math.abs(next - current) > this.#moveBefore / 2;
    const middle = (this.#low + this.#high) / 2;
    if ((!inside || slow) && Number.isFinite(middle)) next = middle;
    [this.#moveBefore, this.#lastMove] = [this.#lastMove, Math.abs(next - current)];
    return next;
  }
}
