import type { FlowGrid } from '../flow-grid.js';
import type { Fluid } from '../fluids/fluid.js';
import type { Source } from '../sources/source.js';

export interface FlowModel {
  fluid: Fluid;
  source: Source;
  /** Adds w³/12·∂(s/w)/∂r to the flux, with s the supply per unit area. */
  sourceGradient: boolean;
}

export interface FlowState {
  /** ℓ, in m. */
  fluidRadius: number;
  /** ℓ̇/ℓ, in 1/s: how fast the mesh stretches. */
  stretchRate: number;
  /** The rate that reaches the source, in m³/s. */
  inflow: number;
  /** Pa, at the nodes. */
  pressure: Float64Array;
  /** m, at the grid's points. */
  opening: Float64Array;
  /** The loss to the rock in m³/s: in all, and between each of the grid's points and the front. */
  leakOff?: { total: number; beyond: Float64Array };
  /** A conductance to add in each element, in m³/(Pa·s), for damping what the mesh cannot hold. */
  damping?: Float64Array;
}

const STEP = 1e-7;

/**
 * The Galerkin mass balance on a mesh that stretches with the fluid front, in conservative form:
 *
 *   dmᵢ/dt = ψᵢ(0)·S(0) + ∫ ψᵢ′·(2πr·(q − w·r·ℓ̇/ℓ) + S) dr,   mᵢ = ∫ ψᵢ·w·2πr dr,
 *
 * with S(r) the net supply beyond r. The last node's equation is the fluid-front condition, and the
 * equations sum to the exact volume balance, however narrow the source.
 */
export class RadialFlow {
  /** mᵢ, in m³. They sum to the fluid's volume. */
  readonly nodalVolumes: Float64Array;
  /** dmᵢ/dt, in m³/s. */
  readonly nodalRates: Float64Array;
  /** q at the grid's points, in m²/s. */
  readonly flux: Float64Array;
  readonly #grid: FlowGrid;
  readonly #model: FlowModel;
  readonly #gradient: Float64Array;
  readonly #supply: Float64Array;
  readonly #supplySlope: Float64Array;

  constructor(grid: FlowGrid, model: FlowModel) {
    const pointCount = grid.points.length;
    this.#grid = grid;
    this.#model = model;
    this.nodalVolumes = new Float64Array(grid.mesh.nodes.length);
    this.nodalRates = new Float64Array(grid.mesh.nodes.length);
    this.flux = new Float64Array(pointCount);
    this.#gradient = new Float64Array(pointCount);
    this.#supply = new Float64Array(pointCount);
    this.#supplySlope = new Float64Array(pointCount);
  }

  /** Fills `nodalVolumes`, `nodalRates` and `flux`. */
  evaluate(state: FlowState): void {
    const { mesh, points, weights, shapes, shapeSlopes, pointsPerElement } = this.#grid;
    const { fluid, source, sourceGradient } = this.#model;
    const { fluidRadius, stretchRate, inflow, pressure, opening, leakOff } = state;
    const wetShare = source.enclosed(fluidRadius, fluidRadius);
    const { nodalVolumes, nodalRates } = this;
    const { order } = mesh;
    nodalVolumes.fill(0);
    nodalRates.fill(0);
    for (let element = 0, q = 0; element < mesh.elementCount; element++) {
      const first = element * order;
      const damping = state.damping ? state.damping[element] : 0;
      for (let i = 0; i < pointsPerElement; i++, q++) {
        const at = q * (order + 1);
        const r = points[q] * fluidRadius;
        const w = opening[q];
        let fall = 0;
        for (let k = 1; k <= order; k++) {
          fall += shapeSlopes[at + k] * (pressure[first] - pressure[first + k]);
        }
        const gradient = (this.#gradient[q] = fall / fluidRadius);
        // |w| lets flow heal an undershoot of an iterate; a clamped w would seal it.
        let flux = (fluid.conductance(Math.abs(w), Math.abs(gradient)) + damping) * gradient;
        if (sourceGradient && source.density) flux += this.#sourceFlux(state, q, q - i);
        this.flux[q] = flux;
        const ring = 2 * Math.PI * r;
        const volume = weights[q] * fluidRadius * ring * w;
        const supplied =
          inflow * (wetShare - source.enclosed(r, fluidRadius)) - (leakOff ? leakOff.beyond[q] : 0);
        const carried = weights[q] * (ring * (flux - w * r * stretchRate) + supplied);
        for (let k = 0; k <= order; k++) {
          nodalVolumes[first + k] += shapes[at + k] * volume;
          nodalRates[first + k] += shapeSlopes[at + k] * carried;
        }
      }
    }
    nodalRates[0] += inflow * wetShare - (leakOff?.total ?? 0);
  }

  /**
   * Adds ∂(volumeWeight·mᵢ − dmᵢ/dt)/∂pⱼ to the row-major `jacobian`, at the state last evaluated.
   * `influence` holds ∂w/∂pⱼ, a row per point. Each matrix comes with the length of its rows.
   */
  linearize(
    state: FlowState,
    volumeWeight: number,
    influence: { entries: Float64Array; columns: number },
    jacobian: { entries: Float64Array; columns: number },
  ): void {
    const { mesh, points, weights, shapes, shapeSlopes, pointsPerElement } = this.#grid;
    const { fluid } = this.#model;
    const { fluidRadius, stretchRate, opening } = state;
    const { order } = mesh;
    const nodeCount = mesh.nodes.length;
    const [from, to] = [influence.entries, jacobian.entries];
    for (let q = 0; q < points.length; q++) {
      const first = Math.floor(q / pointsPerElement) * order;
      const at = q * (order + 1);
      const r = points[q] * fluidRadius;
      const ring = 2 * Math.PI * r * weights[q];
      const w = Math.abs(opening[q]);
      const gradient = Math.abs(this.#gradient[q]);
      const conductance = fluid.conductance(w, gradient);
      const wider = fluid.conductance(w * (1 + STEP), gradient) - conductance;
      const steeper = fluid.conductance(w, gradient * (1 + STEP)) - conductance;
      const byOpening = w > 0 ? (wider * this.#gradient[q]) / (STEP * opening[q]) : 0;
      const damping = state.damping ? state.damping[first / order] : 0;
      const byGradient = (ring * (conductance + steeper / STEP + damping)) / fluidRadius;
      for (let i = 0; i <= order; i++) {
        const row = (first + i) * jacobian.columns;
        const slope = shapeSlopes[at + i];
        const factor =
          ring *
            (volumeWeight * fluidRadius * shapes[at + i] - slope * (byOpening - r * stretchRate)) -
          this.#sourceCoupling(state, q, i);
        const start = q * influence.columns;
        for (let j = 0; j < nodeCount; j++) to[row + j] += factor * from[start + j];
        for (let k = 0; k <= order; k++)
          to[row + first + k] += byGradient * slope * shapeSlopes[at + k];
      }
    }
  }

  /** (w²·s′ − s·(w²)′/2)/12 at point `q`, whose element's points start at `start`. */
  #sourceFlux({ fluidRadius, inflow, opening }: FlowState, q: number, start: number): number {
    const { points, differences, pointsPerElement } = this.#grid;
    const r = points[q] * fluidRadius;
    const { source } = this.#model;
    const supply = (this.#supply[q] = inflow * (source.density?.(r, fluidRadius) ?? 0));
    const slope = (this.#supplySlope[q] = supply && inflow * densitySlope(source, r, fluidRadius));
    if (supply === 0) return 0;
    let squareSlope = 0;
    for (let j = 0; j < pointsPerElement; j++) {
      squareSlope += differences[q * pointsPerElement + j] * opening[start + j] ** 2;
    }
    return (opening[q] ** 2 * slope - (supply * squareSlope) / (2 * fluidRadius)) / 12;
  }

  /** What the source-gradient term adds to ∂(dm/dt)/∂w, for local node `i` and point `q`. */
  #sourceCoupling({ fluidRadius, opening }: FlowState, q: number, i: number): number {
    const { mesh, points, weights, shapeSlopes, differences, pointsPerElement } = this.#grid;
    const local = q % pointsPerElement;
    const start = q - local;
    if (!this.#model.sourceGradient || !this.#model.source.density) return 0;
    let sum = 0;
    for (let m = start; m < start + pointsPerElement; m++) {
      const direct = m === q ? 2 * this.#supplySlope[q] * fluidRadius : 0;
      const indirect = this.#supply[m] * differences[m * pointsPerElement + local];
      sum += shapeSlopes[m * (mesh.order + 1) + i] * weights[m] * points[m] * (direct - indirect);
    }
    return (Math.PI / 6) * opening[q] * sum;
  }
}

export function densitySlope(source: Source, radius: number, fluidRadius: number): number {
  if (!source.density) return 0;
  const step = 1e-4 * radius;
  const rise =
    source.density(radius + step, fluidRadius) - source.density(radius - step, fluidRadius);
  return rise / (2 * step);
}
