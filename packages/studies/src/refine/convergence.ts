export interface Convergence {
  /** Each level's estimated relative error, the largest over the output times. */
  errors: number[];
  /**
   * The order shown by each level and the two before it. Null for the first two, and where the
   * levels agree to round-off.
   */
  orders: (number | null)[];
  /** False if the last change is not clearly the smaller, so that the errors are rough. */
  converging: boolean;
}

const ROUND_OFF = 1e-9;
const CLEAR_FALL = 1.3;

/** From a quantity's values at each of three or more levels, each with half the steps' length of the last. */
export function measureConvergence(values: readonly (readonly number[])[]): Convergence {
  const changes = values.map((level, i) => (i > 0 ? distance(level, values[i - 1]) : NaN));
  const orders = changes.map((change, i) => {
    if (i < 2 || Math.min(change, changes[i - 1]) < ROUND_OFF) return null;
    return Math.log2(changes[i - 1] / change);
  });
  const [previous, last] = changes.slice(-2);
  const falls = previous > CLEAR_FALL * last;
  // Richardson's estimate of what is left, at no more than second order in case the fall was luck.
  const left = falls ? last / (Math.min(4, previous / last) - 1) : last;
  const finest = values[values.length - 1];
  return {
    errors: values.map((level) => distance(level, finest) + left),
    orders,
    converging: falls || last < ROUND_OFF,
  };
}

function distance(one: readonly number[], other: readonly number[]): number {
  return one.reduce((largest, value, i) => {
    const size = Math.max(Math.abs(value), Math.abs(other[i]));
    return size > 0 ? Math.max(largest, Math.abs(value - other[i]) / size) : largest;
  }, 0);
}
