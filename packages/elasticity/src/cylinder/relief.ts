import { gaussLegendre, Mesh, multiplyVector } from '@hydrofront/numerics';
import { inverse, Matrix } from 'ml-matrix';
import { discField } from './disc-source.js';
import { HalfCylinder } from './half-cylinder.js';
import { Modes } from './modes.js';

/** The largest crack that the modes span, as a share of the cylinder's radius. */
export const SPAN = 0.85;

export interface Refinement {
  /** Of the finite elements. */
  order: number;
  modeCount: number;
}

/** The ends' effect varies over a length like the height, so a thin disc needs more modes. */
export const defaultRefinement = (halfHeight: number): Refinement => ({
  order: 5,
  modeCount: Math.ceil(8 + 1.8 / halfHeight),
});

const TABLE_ORDER = 7;

/**
 * How much more a crack opens in a cylinder of radius 1 than in an infinite body: the matrix that
 * takes the modes of Sneddon's solution to those of the correction, tabulated by crack radius.
 */
export class Relief {
  readonly modes: Modes;
  readonly #radii: Mesh;
  /** For each element of `#radii`, a row for each entry of the matrix, with its nodal values. */
  readonly #tables: Float64Array[];
  readonly #shapes = new Float64Array(TABLE_ORDER + 1);

  constructor(
    halfHeight: number,
    poissonRatio: number,
    refinement = defaultRefinement(halfHeight),
  ) {
    this.modes = new Modes(refinement.modeCount);
    const softening = softeningMatrix(this.modes, halfHeight, poissonRatio, refinement.order);
    const edges = [0.4, 0.7, 0.88, 1];
    while (edges[0] > halfHeight) edges.unshift(edges[0] / 2);
    this.#radii = new Mesh([0, ...edges], TABLE_ORDER);
    const matrices = Array.from(this.#radii.nodes, (share) =>
      solveCrack(this.modes, softening, share),
    );
    const width = TABLE_ORDER + 1;
    this.#tables = edges.map((_, element) =>
      new Float64Array(this.modes.count ** 2 * width).map(
        (_, at) => matrices[element * TABLE_ORDER + (at % width)][Math.floor(at / width)],
      ),
    );
  }

  /** Writes the symmetric matrix for a crack of this radius, up to `SPAN`. */
  write(crackRadius: number, matrix: Float64Array): void {
    const radii = this.#radii;
    const share = crackRadius / SPAN;
    let element = 0;
    while (element < radii.elementCount - 1 && share >= radii.edges[element + 1]) element++;
    radii.basis.values((share - radii.edges[element]) / radii.size(element), this.#shapes);
    multiplyVector(this.#tables[element], this.#shapes, matrix);
  }
}

/**
 * The work that the stress from freeing the surface of one mode's tractions does on another mode's
 * opening. By Betti's theorem it is fᵢᵀ·K⁻¹·fⱼ − ∮uᵢ·Tⱼ, which needs no stress from the elements.
 */
function softeningMatrix(
  modes: Modes,
  halfHeight: number,
  poissonRatio: number,
  order: number,
): Matrix {
  const body = new HalfCylinder(halfHeight, poissonRatio, order);
  const { points, weights } = gaussLegendre(3 * modes.count + 10);
  const discsToModes = new Matrix(
    Array.from(points, (t, q) => modes.values(t).map((e) => e * weights[q] * Math.sqrt(SPAN))),
  ).transpose();
  const forces = Array.from({ length: modes.count }, () => new Float64Array(body.unknowns));
  const work = Matrix.zeros(modes.count, modes.count);
  for (const point of body.surface) {
    const { r, z, normal, weight } = point;
    const discs = Array.from(points, (t) => discField(SPAN * t, r, z, normal, poissonRatio));
    const fields = discsToModes.mmul(new Matrix(discs)).to2DArray();
    fields.forEach((one, i) => {
      point.load(one[2], one[3], forces[i]);
      fields.forEach((other, j) => {
        work.set(i, j, work.get(i, j) - weight * (one[0] * other[2] + one[1] * other[3]));
      });
    });
  }
  for (const force of forces) body.stiffness.halfSolve(force);
  const reduced = new Matrix(forces);
  work.add(reduced.mmul(reduced.transpose()));
  // The surface integral is symmetric but for its quadrature. An infinite body's work is 4/π.
  return work.add(work.transpose()).mul(Math.PI / 8);
}

/** (I − L)⁻¹ − I by rows, where L is the softening in the modes of a crack at `share` of the span. */
function solveCrack(modes: Modes, softening: Matrix, share: number): number[] {
  const { count } = modes;
  // The integrands are even, so half of a rule on [−1, 1] is exact.
  const rule = gaussLegendre(2 * count);
  const points = Array.from(rule.points.subarray(count), (point) => 2 * point - 1);
  const weights = Array.from(rule.weights.subarray(count), (weight) => 2 * weight);
  const at = (scale: number): Matrix => new Matrix(points.map((x) => modes.values(scale * x)));
  const restriction = at(1).mulColumnVector(weights).transpose().mmul(at(share));
  const restricted = restriction.mmul(softening).mmul(restriction.transpose()).mul(share);
  return inverse(Matrix.eye(count).sub(restricted)).sub(Matrix.eye(count)).to1DArray();
}
