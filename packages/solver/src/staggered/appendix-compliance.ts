import {
  type Compliance,
  type Crack,
  InfluenceTable,
  intensityFunctions,
  sneddonKernel,
} from '@hydrofront/elasticity';
import { Mesh } from '@hydrofront/numerics';

/** The spacing of the knots in u. The error of interpolation goes as its fourth power. */
const SPACING = 0.06;
const MOST_KNOTS = 8;

/** A_k/ℓ at every point, and its change over one spacing of u. */
interface Knot {
  values: Float64Array;
  slopes: Float64Array;
}

/**
 * Elasticity from Appendix B's influence functions. A_k/ℓ depends on the fronts only through a/ℓ,
 * and smoothly on u = asinh(√((a − ℓ)/gap)), with `gap` the distance from the fluid front to the
 * nearest point. So A_k and ∂A_k/∂a at a few knots give every iterate's matrix, by Hermite cubics.
 */
export class AppendixCompliance implements Omit<Compliance, 'respond'> {
  readonly #elements: number;
  readonly #table: InfluenceTable;
  readonly #rootGap: number;
  readonly #knots = new Map<number, Knot>();
  #inLag?: Compliance;

  constructor(elements: number, points: Float64Array) {
    this.#elements = elements;
    this.#table = new InfluenceTable({ elements, points });
    this.#rootGap = Math.sqrt(1 - Math.max(...points.filter((point) => point < 1)));
  }

  influence({ planeStrainModulus, fluidRadius, relativeLag }: Crack, matrix: Float64Array): void {
    const position = Math.asinh(Math.sqrt(relativeLag) / this.#rootGap) / SPACING;
    const index = Math.floor(position);
    const { values: left, slopes: leftSlopes } = this.#knot(index);
    const { values: right, slopes: rightSlopes } = this.#knot(index + 1);
    const [x, y] = [position - index, 1 - position + index];
    const scale = (8 * fluidRadius) / (Math.PI * planeStrainModulus);
    const [a, b] = [scale * y * y * (1 + 2 * x), scale * x * x * (1 + 2 * y)];
    const [c, d] = [scale * x * y * y, -scale * x * x * y];
    for (let i = 0; i < left.length; i++) {
      matrix[i] = a * left[i] + b * right[i] + c * leftSlopes[i] + d * rightSlopes[i];
    }
    const crackRadius = fluidRadius * (1 + relativeLag);
    const intensity = intensityFunctions({ elements: this.#elements, fluidRadius, crackRadius });
    matrix.set(intensity, left.length);
  }

  /** Appendix B stops at the fluid front, so the general kernel draws the dry part of a profile. */
  openingInLag(crack: Crack, load: Float64Array, fraction: number): number {
    this.#inLag ??= sneddonKernel.discretize(Mesh.uniform(this.#elements, 1), Float64Array.of(1));
    return this.#inLag.openingInLag(crack, load, fraction);
  }

  #knot(index: number): Knot {
    const knot = this.#knots.get(index) ?? this.#computeKnot(index * SPACING);
    // Kept in the order of use, so that the knot longest unused goes first.
    this.#knots.delete(index);
    this.#knots.set(index, knot);
    if (this.#knots.size > MOST_KNOTS) this.#knots.delete([...this.#knots.keys()][0]);
    return knot;
  }

  #computeKnot(u: number): Knot {
    const crackRadius = 1 + (this.#rootGap * Math.sinh(u)) ** 2;
    const functions = this.#table.evaluate({ fluidRadius: 1, crackRadius });
    // At r = ℓ = a, ∂A/∂a is infinite and da/du is zero: their product is taken as a limit.
    const beside = Math.max(crackRadius, 1 + Number.EPSILON);
    const { byCrackRadius } =
      u > 0 ? functions : this.#table.evaluate({ fluidRadius: 1, crackRadius: beside });
    const stretch = 2 * Math.sqrt(beside - 1) * this.#rootGap * Math.cosh(u) * SPACING;
    return { values: functions.values, slopes: byCrackRadius.map((slope) => slope * stretch) };
  }
}
