/** GMRES without restarts. Its work vectors are kept between solves. */
export class Gmres {
  /** The products spent so far. */
  iterations = 0;
  readonly #mostIterations: number;
  readonly #pool: Float64Array[] = [];

  constructor(mostIterations: number) {
    this.#mostIterations = mostIterations;
  }

  /**
   * Replaces `vector` by x with A·x ≈ vector, where `apply` writes A·x. It stops once the residual
   * has fallen by `reduction`, and returns the share that is left.
   */
  solve(
    apply: (input: Float64Array, output: Float64Array) => void,
    vector: Float64Array,
    reduction: number,
  ): number {
    const { length } = vector;
    const start = Math.sqrt(dot(vector, vector));
    if (!(start > 0)) return start;
    const basis = [this.#work(0, length).fill(0)];
    addScaled(basis[0], 1 / start, vector);
    const columns: number[][] = [];
    const rotations: [cosine: number, sine: number][] = [];
    const target = [start];
    for (let k = 0; k < this.#mostIterations && Math.abs(target[k]) > reduction * start; k++) {
      this.iterations++;
      const next = this.#work(k + 1, length);
      apply(basis[k], next);
      const column = basis.map((direction) => {
        const share = dot(direction, next);
        addScaled(next, -share, direction);
        return share;
      });
      const rest = Math.sqrt(dot(next, next));
      for (let i = 0; rest > 0 && i < length; i++) next[i] /= rest;
      basis.push(next);
      rotations.forEach(([cosine, sine], j) => {
        const [upper, lower] = [column[j], column[j + 1]];
        [column[j], column[j + 1]] = [cosine * upper + sine * lower, cosine * lower - sine * upper];
      });
      const pivot = Math.hypot(column[k], rest);
      rotations.push([column[k] / pivot, rest / pivot]);
      target.push((-rest / pivot) * target[k]);
      target[k] *= column[k] / pivot;
      column[k] = pivot;
      columns.push(column);
    }
    vector.fill(0);
    for (let k = columns.length - 1; k >= 0; k--) {
      const share = target[k] / columns[k][k];
      for (let j = 0; j < k; j++) target[j] -= share * columns[k][j];
      addScaled(vector, share, basis[k]);
    }
    return Math.abs(target[columns.length]) / start;
  }

  #work(index: number, length: number): Float64Array {
    if (!(this.#pool[index]?.length >= length)) {
      this.#pool[index] = new Float64Array(Math.ceil(1.2 * length));
    }
    return this.#pool[index].subarray(0, length);
  }
}

function dot(a: Float64Array, b: Float64Array): number {
  let [even, odd] = [a.length % 2 === 1 ? a[a.length - 1] * b[a.length - 1] : 0, 0];
  for (let i = 1; i < a.length; i += 2) {
    even += a[i - 1] * b[i - 1];
    odd += a[i] * b[i];
  }
  return even + odd;
}

function addScaled(target: Float64Array, scale: number, source: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] += scale * source[i];
}
