import {
  addProduct,
  type BandedRows,
  type Mesh,
  multiplyVector,
  type Rows,
} from '@hydrofront/numerics';
import type { Crack } from '../kernel.js';
import { depthAt, LoadMoments } from './load-moments.js';
import type { Modes } from './modes.js';

const dense = (rows: number, width: number): BandedRows => ({
  entries: new Float64Array(rows * width),
  starts: new Int32Array(rows),
  width,
});

/** What a set of modes adds to Sneddon's response: load → moments → amplitudes → opening and K_I. */
export class Correction {
  /** From moments to amplitudes. The caller fills it for the crack at hand. */
  readonly gain: BandedRows;
  readonly #modes: Modes;
  readonly #points: Float64Array;
  readonly #depths: Float64Array;
  readonly #loadMoments: LoadMoments;
  /** The response to each mode, whose amplitude is in m. */
  readonly #shapes: BandedRows;
  readonly #moments: Float64Array;
  readonly #amplitudes: Float64Array;
  readonly #extra: Float64Array;
  readonly #momentRows: Rows;
  readonly #amplitudeRows: Rows;
  /** The lag that `#loadMoments` and `#shapes` are for. */
  #relativeLag = NaN;
  /** m/Pa. */
  #scale = NaN;

  constructor(modes: Modes, mesh: Mesh, points: Float64Array) {
    const { count } = modes;
    const columns = mesh.nodes.length + 1;
    this.gain = dense(count, count);
    this.#modes = modes;
    this.#points = points;
    this.#depths = new Float64Array(points.length);
    this.#loadMoments = new LoadMoments(mesh, modes);
    this.#shapes = dense(points.length + 1, count);
    this.#moments = new Float64Array(count);
    this.#amplitudes = new Float64Array(count);
    this.#extra = new Float64Array(points.length + 1);
    this.#momentRows = { entries: new Float64Array(count * columns), columns };
    this.#amplitudeRows = { entries: new Float64Array(count * columns), columns };
  }

  /** Sets the crack that the other methods answer for. */
  place({ fluidRadius, relativeLag, planeStrainModulus }: Crack): void {
    const [modes, points, depths] = [this.#modes, this.#points, this.#depths];
    const shapes = this.#shapes.entries;
    const crackRadius = fluidRadius * (1 + relativeLag);
    this.#scale = (8 * crackRadius) / (Math.PI * planeStrainModulus);
    const intensity = (2 * Math.sqrt(crackRadius / Math.PI)) / this.#scale;
    for (let k = 0; k < modes.count; k++) {
      shapes[points.length * modes.count + k] = intensity * modes.atTip[k];
    }
    if (relativeLag === this.#relativeLag) return;
    this.#relativeLag = relativeLag;
    this.#loadMoments.update(relativeLag);
    for (let row = 0; row < points.length; row++) {
      depths[row] = depthAt(1 - points[row] + relativeLag, relativeLag);
    }
    modes.writeOpenings(depths, shapes);
  }

  addResponse(load: Float64Array, response: Float64Array): void {
    const extra = this.#extra;
    multiplyVector(this.#shapes.entries, this.#solve(load), extra);
    for (let row = 0; row < extra.length; row++) response[row] += extra[row];
  }

  addInfluence(matrix: Float64Array): void {
    const { columns, entries } = this.#amplitudeRows;
    this.#loadMoments.writeMatrix(this.#momentRows);
    entries.fill(0);
    addProduct(this.#amplitudeRows, this.gain, this.#momentRows, columns, this.#scale);
    addProduct({ entries: matrix, columns }, this.#shapes, this.#amplitudeRows, columns);
  }

  openingInLag(load: Float64Array, fraction: number): number {
    const amplitudes = this.#solve(load);
    const openings = new Float64Array(amplitudes.length);
    const depth = depthAt((1 - fraction) * this.#relativeLag, this.#relativeLag);
    this.#modes.writeOpenings(Float64Array.of(depth), openings);
    return openings.reduce((sum, opening, k) => sum + opening * amplitudes[k], 0);
  }

  #solve(load: Float64Array): Float64Array {
    const amplitudes = this.#amplitudes;
    this.#loadMoments.write(load, this.#moments);
    multiplyVector(this.gain.entries, this.#moments, amplitudes);
    for (let k = 0; k < amplitudes.length; k++) amplitudes[k] *= this.#scale;
    return amplitudes;
  }
}
