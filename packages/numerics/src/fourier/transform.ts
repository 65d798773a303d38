/** Each radix in the order of use, with the cost of its stage relative to that of radix 4. */
const STAGES = [
  { radix: 4, cost: 1 },
  { radix: 2, cost: 0.7 },
  { radix: 3, cost: 0.95 },
  { radix: 5, cost: 1.35 },
];
/** The cost of the copies around a transform, in the same measure. */
const COPY_COST = 1.5;

/** Nothing if the length has a prime factor above 5. */
function stagesOf(length: number): typeof STAGES | undefined {
  const stages = [];
  for (const stage of STAGES) {
    for (; length > 1 && length % stage.radix === 0; length /= stage.radix) stages.push(stage);
  }
  return length === 1 ? stages : undefined;
}

/** Returns the stages of a length that can be transformed, and refuses any other. */
export function checkLength(length: number): typeof STAGES {
  const stages = stagesOf(length);
  if (!stages) throw new RangeError(`A length must be a product of 2, 3 and 5, not ${length}`);
  return stages;
}

/** The length, no less than `least`, whose Fourier transform costs least. */
export function fastLength(least: number): number {
  if (!Number.isInteger(least) || least > 2 ** 24) {
    throw new RangeError(`A transform's length must be a whole number up to 2²⁴, not ${least}`);
  }
  let [best, bestCost] = [1, Infinity];
  for (let length = Math.max(least, 1); length < 1.2 * least || bestCost === Infinity; length++) {
    const perPoint = stagesOf(length)?.reduce((sum, { cost }) => sum + cost, COPY_COST) ?? Infinity;
    if (length * perPoint < bestCost) [best, bestCost] = [length, length * perPoint];
  }
  return best;
}

/** The real and imaginary parts of exp(−2πik/length), for each k in turn. */
export function rootsOfUnity(length: number): Float64Array {
  const roots = new Float64Array(2 * length);
  for (let k = 0; k < length; k++) {
    roots[2 * k] = Math.cos((2 * Math.PI * k) / length);
    roots[2 * k + 1] = -Math.sin((2 * Math.PI * k) / length);
  }
  return roots;
}

/** Stockham's complex Fourier transform, in JavaScript. */
export class Transform {
  /** Real and imaginary parts in turn. `run` replaces them by their transform. */
  readonly points: Float64Array;
  readonly #spare: Float64Array;
  readonly #roots: Float64Array;
  readonly #radices: number[];

  constructor(length: number) {
    this.#radices = checkLength(length).flatMap(({ radix }) => (radix === 4 ? [2, 2] : [radix]));
    this.points = new Float64Array(2 * length);
    this.#spare = new Float64Array(2 * length);
    this.#roots = rootsOfUnity(length);
  }

  run(): void {
    let from = this.points;
    let to = this.#spare;
    let step = 2;
    for (const radix of this.#radices) {
      if (radix === 2) evenStage(from, to, step, this.#roots);
      else oddStage(radix, from, to, step, this.#roots);
      step *= radix;
      const result = to;
      to = from;
      from = result;
    }
    if (from !== this.points) this.points.set(from);
  }
}

function evenStage(from: Float64Array, to: Float64Array, step: number, roots: Float64Array): void {
  const gap = from.length >> 1;
  for (let block = 0; block < gap; block += step) {
    for (let at = block; at < block + step; at += 2) {
      to[at + block] = from[at] + from[at + gap];
      to[at + block + 1] = from[at + 1] + from[at + gap + 1];
      const re = from[at] - from[at + gap];
      const im = from[at + 1] - from[at + gap + 1];
      to[at + block + step] = re * roots[block] - im * roots[block + 1];
      to[at + block + step + 1] = im * roots[block] + re * roots[block + 1];
    }
  }
}

function oddStage(
  radix: number,
  from: Float64Array,
  to: Float64Array,
  step: number,
  roots: Float64Array,
): void {
  const end = from.length;
  const gap = (end / radix) | 0;
  for (let k = 0; k < radix; k++) {
    const cos = roots[k * gap];
    const sin = roots[k * gap + 1];
    for (let block = 0; block < gap; block += step) {
      const shift = (radix - 1) * block + k * step;
      for (let at = block; at < block + step; at += 2) {
        let re = from[at + end - gap];
        let im = from[at + end - gap + 1];
        for (let term = at + end - 2 * gap; term >= 0; term -= gap) {
          const next = re * cos - im * sin + from[term];
          im = im * cos + re * sin + from[term + 1];
          re = next;
        }
        to[at + shift] = re * roots[k * block] - im * roots[k * block + 1];
        to[at + shift + 1] = im * roots[k * block] + re * roots[k * block + 1];
      }
    }
  }
}
