import { gaussLegendre, type Mesh } from '@hydrofront/numerics';
import type { Compliance, Crack, ElasticityKernel } from '../kernel.js';

/** How far behind a front the tip's shape is read, as a share of the zone that the front ends. */
export const TIP_DISTANCE = 1e-4;

const gauss = gaussLegendre(24);
/** A rule on [0, 1] that crowds its points at both ends, where the opening is not smooth. */
const rule = Array.from(gauss.points, (t, i) => ({
  point: (1 - Math.cos(Math.PI * t)) / 2,
  weight: (gauss.weights[i] * Math.PI * Math.sin(Math.PI * t)) / 2,
}));
export const POINTS = [0, ...rule.map(({ point }) => point), 1 - TIP_DISTANCE, 1];
POINTS.sort((a, b) => a - b);

/** Net pressures in Pa, at the inlet, at the fluid front and in the lag; linear in the fluid. */
export type Pressures = readonly [inlet: number, front: number, lag: number];

export interface Response {
  /** At each of `POINTS`. */
  opening: number[];
  /** At the points of the rule, across the lag. */
  lagOpening: number[];
  intensity: number;
}

/** A kernel under test, on one mesh. Outputs start as NaN, so that an unwritten entry shows. */
export class Specimen {
  readonly #mesh: Mesh;
  readonly #crackRadius: number;
  readonly compliance: Compliance;

  constructor(kernel: ElasticityKernel, mesh: Mesh, crackRadius: number) {
    this.#mesh = mesh;
    this.#crackRadius = crackRadius;
    this.compliance = kernel.discretize(mesh, Float64Array.from(POINTS));
  }

  crack(relativeLag: number): Crack {
    const fluidRadius = this.#crackRadius / (1 + relativeLag);
    return { planeStrainModulus: 3e10, fluidRadius, relativeLag };
  }

  load([inlet, front, lag]: Pressures): Float64Array {
    return Float64Array.of(...this.#mesh.nodes.map((r) => inlet + (front - inlet) * r), lag);
  }

  respond(crack: Crack, load: Float64Array): Response {
    const response = new Float64Array(POINTS.length + 1).fill(NaN);
    this.compliance.respond(crack, load, response);
    const lagRule = crack.relativeLag > 0 ? rule : [];
    return {
      opening: Array.from(response.subarray(0, -1)),
      lagOpening: lagRule.map(({ point }) => this.compliance.openingInLag(crack, load, point)),
      intensity: response[POINTS.length],
    };
  }

  /** The response by way of `influence`, whose matrix has no rows in the lag. */
  multiply(crack: Crack, load: Float64Array): Response {
    const matrix = new Float64Array((POINTS.length + 1) * load.length).fill(NaN);
    this.compliance.influence(crack, matrix);
    const product = (row: number): number =>
      load.reduce((sum, pressure, k) => sum + matrix[row * load.length + k] * pressure, 0);
    const opening = POINTS.map((_, row) => product(row));
    return { opening, lagOpening: [], intensity: product(POINTS.length) };
  }
}

/** ∫p·w·r dr over the whole crack, with r in fluid radii. */
export function work([inlet, front, lag]: Pressures, response: Response, crack: Crack): number {
  const { relativeLag } = crack;
  return rule.reduce((sum, { point, weight }, i) => {
    const wet = (inlet + (front - inlet) * point) * response.opening[POINTS.indexOf(point)] * point;
    const dry = relativeLag > 0 ? lag * response.lagOpening[i] * (1 + point * relativeLag) : 0;
    return sum + weight * (wet + dry * relativeLag);
  }, 0);
}
