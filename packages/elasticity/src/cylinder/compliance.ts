import {
  addProduct,
  type BandedRows,
  type Mesh,
  multiplyVector,
  type Rows,
} from '@hydrofront/numerics';
import type { Compliance, Crack } from '../kernel.js';
import { sneddonKernel } from '../radial/sneddon.js';
import { depthAt, LoadMoments } from './load-moments.js';
import { SPAN, type Relief } from './relief.js';

const dense = (rows: number, width: number): BandedRows => ({
  entries: new Float64Array(rows * width),
  starts: new Int32Array(rows),
  width,
});

const openingScale = ({ fluidRadius, relativeLag, planeStrainModulus }: Crack): number =>
  (8 * fluidRadius * (1 + relativeLag)) / (Math.PI * planeStrainModulus);

/** Sneddon's response, plus a few modes: load → moments → amplitudes → opening and K_I. */
export class CylinderCompliance implements Compliance {
  readonly #infinite: Compliance;
  readonly #radius: number;
  readonly #relief: Relief;
  readonly #points: Float64Array;
  readonly #loadMoments: LoadMoments;
  readonly #gain: BandedRows;
  /** The response to each mode, whose amplitude is in m. */
  readonly #shapes: BandedRows;
  readonly #moments: Float64Array;
  readonly #amplitudes: Float64Array;
  readonly #extra: Float64Array;
  readonly #momentRows: Rows;
  readonly #amplitudeRows: Rows;
  /** The lag that `#loadMoments` and `#shapes` are for. */
  #relativeLag = NaN;

  constructor(radius: number, relief: Relief, mesh: Mesh, points: Float64Array) {
    const { count } = relief.modes;
    const columns = mesh.nodes.length + 1;
    this.#infinite = sneddonKernel.discretize(mesh, points);
    this.#radius = radius;
    this.#relief = relief;
    this.#points = points.slice();
    this.#loadMoments = new LoadMoments(mesh, relief.modes);
    this.#gain = dense(count, count);
    this.#shapes = dense(points.length + 1, count);
    this.#moments = new Float64Array(count);
    this.#amplitudes = new Float64Array(count);
    this.#extra = new Float64Array(points.length + 1);
    this.#momentRows = { entries: new Float64Array(count * columns), columns };
    this.#amplitudeRows = { entries: new Float64Array(count * columns), columns };
  }

  respond(crack: Crack, load: Float64Array, response: Float64Array): void {
    this.#infinite.respond(crack, load, response);
    this.#solve(crack, load);
    const extra = this.#extra;
    multiplyVector(this.#shapes.entries, this.#amplitudes, extra);
    for (let row = 0; row < extra.length; row++) response[row] += extra[row];
  }

  influence(crack: Crack, matrix: Float64Array): void {
    this.#infinite.influence(crack, matrix);
    this.#place(crack);
    const { columns, entries } = this.#amplitudeRows;
    this.#loadMoments.writeMatrix(this.#momentRows);
    entries.fill(0);
    addProduct(this.#amplitudeRows, this.#gain, this.#momentRows, columns, openingScale(crack));
    addProduct({ entries: matrix, columns }, this.#shapes, this.#amplitudeRows, columns);
  }

  openingInLag(crack: Crack, load: Float64Array, fraction: number): number {
    const infinite = this.#infinite.openingInLag(crack, load, fraction);
    this.#solve(crack, load);
    const { relativeLag } = crack;
    const { modes } = this.#relief;
    const openings = new Float64Array(modes.count);
    modes.writeOpenings(depthAt((1 - fraction) * relativeLag, relativeLag), openings, 0);
    return openings.reduce((sum, opening, k) => sum + opening * this.#amplitudes[k], infinite);
  }

  #solve(crack: Crack, load: Float64Array): void {
    this.#place(crack);
    const amplitudes = this.#amplitudes;
    this.#loadMoments.write(load, this.#moments);
    multiplyVector(this.#gain.entries, this.#moments, amplitudes);
    const scale = openingScale(crack);
    for (let k = 0; k < amplitudes.length; k++) amplitudes[k] *= scale;
  }

  #place(crack: Crack): void {
    const { fluidRadius, relativeLag } = crack;
    const crackRadius = fluidRadius * (1 + relativeLag);
    if (crackRadius > SPAN * this.#radius * (1 + 1e-12)) {
      throw new RangeError(
        `A crack of radius ${crackRadius} m is past ${SPAN} of the cylinder's, ${this.#radius} m.`,
      );
    }
    this.#relief.write(crackRadius / this.#radius, this.#gain.entries);
    const { modes } = this.#relief;
    const points = this.#points;
    const shapes = this.#shapes.entries;
    const intensity = (2 * Math.sqrt(crackRadius / Math.PI)) / openingScale(crack);
    for (let k = 0; k < modes.count; k++) {
      shapes[points.length * modes.count + k] = intensity * modes.atTip[k];
    }
    if (relativeLag === this.#relativeLag) return;
    this.#relativeLag = relativeLag;
    this.#loadMoments.update(relativeLag);
    for (let row = 0; row < points.length; row++) {
      const depth = depthAt(1 - points[row] + relativeLag, relativeLag);
      modes.writeOpenings(depth, shapes, row * modes.count);
    }
  }
}
