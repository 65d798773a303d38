import { addProduct, type BandedRows, type Rows } from '@hydrofront/numerics';
import type { FlowGrid } from '../flow-grid.js';
import type { Fluid } from '../fluids/fluid.js';
import type { Source } from '../sources/source.js';
import { radialSymmetry, type Symmetry } from '../symmetry.js';

export interface FlowModel {
  fluid: Fluid;
  source: Source;
  /** Adds w³/12·∂(s/w)/∂r to the flux, with s the supply per unit area. */
  sourceGradient: boolean;
  /** Radial by default. */
  symmetry?: Symmetry;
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
 * equations sum to the exact volume balance, however narrow the source. In plane strain, 2
 * takes the place of 2πr.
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
  readonly #symmetry: Symmetry;
  /** The perimeter at each point, over that at the fluid front. */
  readonly #ringShares: Float64Array;
  readonly #gradient: Float64Array;
  readonly #conductance: Float64Array;
  /** What each point adds to the nodes' volumes and rates, before the shape functions. */
  readonly #volume: Float64Array;
  readonly #carried: Float64Array;
  /** How each point's flux follows the pressure's gradient, with its weight. */
  readonly #stiffness: Float64Array;
  /** How many points, from the centre, have the source-gradient term. */
  #suppliedPoints = 0;
  readonly #supply: Float64Array;
  readonly #supplySlope: Float64Array;
  /** How each node's equation follows the opening at the points of its one or two elements. */
  readonly #byOpening: BandedRows;

  constructor(grid: FlowGrid, model: FlowModel) {
    const pointCount = grid.points.length;
    this.#grid = grid;
    this.#model = model;
    this.#symmetry = model.symmetry ?? radialSymmetry;
    this.#ringShares = grid.points.map((point) => point ** (this.#symmetry.dimension - 1));
    this.nodalVolumes = new Float64Array(grid.mesh.nodes.length);
    this.nodalRates = new Float64Array(grid.mesh.nodes.length);
    this.flux = new Float64Array(pointCount);
    this.#gradient = new Float64Array(pointCount);
    this.#conductance = new Float64Array(pointCount);
    this.#volume = new Float64Array(pointCount);
    this.#carried = new Float64Array(pointCount);
    this.#stiffness = new Float64Array(pointCount);
    this.#supply = new Float64Array(pointCount);
    this.#supplySlope = new Float64Array(pointCount);
    const { mesh, pointsPerElement } = grid;
    const width = 2 * pointsPerElement;
    const starts = Int32Array.from(
      mesh.nodes,
      (_, node) => Math.max(0, Math.ceil(node / mesh.order) - 1) * pointsPerElement,
    );
    this.#byOpening = { entries: new Float64Array(starts.length * width), width, starts };
  }

  /** Fills `nodalVolumes`, `nodalRates` and `flux`. */
  evaluate(state: FlowState): void {
    const { mesh, points, weights, shapes, shapeSlopes, pointsPerElement } = this.#grid;
    const { fluid, source, sourceGradient } = this.#model;
    const { fluidRadius, stretchRate, inflow, pressure, opening, leakOff } = state;
    const wetShare = source.enclosed(fluidRadius, fluidRadius);
    const { nodalVolumes, nodalRates, flux: fluxes } = this;
    const { order, elementCount } = mesh;
    const gradients = this.#gradient;
    const conductances = this.#conductance;
    const volumes = this.#volume;
    const carried = this.#carried;
    const spread = sourceGradient && source.density !== undefined;
    // Past the last of the supply, the source need not be asked.
    let supplying = true;
    this.#suppliedPoints = 0;
    nodalVolumes[0] = nodalRates[0] = 0;
    for (let element = 0; element < elementCount; element++) {
      const first = element * order;
      const start = element * pointsPerElement;
      const end = start + pointsPerElement;
      const damping = state.damping ? state.damping[element] : 0;
      const base = pressure[first];
      let shareBeyond = 0;
      for (let q = start; q < end; q++) {
        const at = q * (order + 1);
        const r = points[q] * fluidRadius;
        const w = opening[q];
        let fall = 0;
        for (let k = 1; k <= order; k++) fall += shapeSlopes[at + k] * (base - pressure[first + k]);
        const gradient = (gradients[q] = fall / fluidRadius);
        // |w| lets flow heal an undershoot of an iterate; a clamped w would seal it.
        conductances[q] = fluid.conductance(Math.abs(w), Math.abs(gradient));
        let flux = (conductances[q] + damping) * gradient;
        if (supplying) shareBeyond = wetShare - source.enclosed(r, fluidRadius);
        if (supplying && spread) flux += this.#sourceFlux(state, q, start);
        fluxes[q] = flux;
        const ring = this.#symmetry.perimeter(r);
        const supplied = inflow * shareBeyond - (leakOff ? leakOff.beyond[q] : 0);
        volumes[q] = weights[q] * fluidRadius * ring * w;
        carried[q] = weights[q] * (ring * (flux - w * r * stretchRate) + supplied);
      }
      if (supplying && spread) this.#suppliedPoints = end;
      supplying = shareBeyond !== 0 || (supplying && spread && this.#supply[end - 1] !== 0);
      for (let k = 0; k <= order; k++) {
        let volume = k === 0 ? nodalVolumes[first] : 0;
        let rate = k === 0 ? nodalRates[first] : 0;
        for (let q = start, at = start * (order + 1) + k; q < end; q++, at += order + 1) {
          volume += shapes[at] * volumes[q];
          rate += shapeSlopes[at] * carried[q];
        }
        nodalVolumes[first + k] = volume;
        nodalRates[first + k] = rate;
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
    const { entries: band, width, starts } = this.#byOpening;
    const stiffness = this.#stiffness;
    for (let element = 0; element < mesh.elementCount; element++) {
      const first = element * order;
      const start = element * pointsPerElement;
      const end = start + pointsPerElement;
      const damping = state.damping ? state.damping[element] : 0;
      for (let q = start; q < end; q++) {
        const at = q * (order + 1);
        const r = points[q] * fluidRadius;
        const ring = this.#symmetry.perimeter(r) * weights[q];
        const w = Math.abs(opening[q]);
        const gradient = Math.abs(this.#gradient[q]);
        const conductance = this.#conductance[q];
        const wider = fluid.conductance(w * (1 + STEP), gradient) - conductance;
        const steeper = fluid.conductance(w, gradient * (1 + STEP)) - conductance;
        const byOpening = w > 0 ? (wider * this.#gradient[q]) / (STEP * opening[q]) : 0;
        stiffness[q] = (ring * (conductance + steeper / STEP + damping)) / fluidRadius;
        const stored = ring * volumeWeight * fluidRadius;
        const moved = ring * (byOpening - r * stretchRate);
        for (let i = 0; i <= order; i++) {
          band[(first + i) * width + q - starts[first + i]] =
            stored * shapes[at + i] -
            moved * shapeSlopes[at + i] -
            (q < this.#suppliedPoints ? this.#sourceCoupling(state, q, i) : 0);
        }
      }
      this.#addStiffness(element, jacobian);
    }
    addProduct(jacobian, this.#byOpening, influence, mesh.nodes.length);
  }

  /** The flux's own dependence on the pressure, which is symmetric and stays within an element. */
  #addStiffness(element: number, { entries, columns }: Rows): void {
    const { mesh, shapeSlopes, pointsPerElement } = this.#grid;
    const stiffness = this.#stiffness;
    const size = mesh.order + 1;
    const corner = element * mesh.order * (columns + 1);
    const start = element * pointsPerElement;
    for (let i = 0; i < size; i++) {
      for (let k = 0; k <= i; k++) {
        let sum = 0;
        for (let q = start, at = start * size; q < start + pointsPerElement; q++, at += size) {
          sum += stiffness[q] * shapeSlopes[at + i] * shapeSlopes[at + k];
        }
        entries[corner + i * columns + k] += sum;
        if (k < i) entries[corner + k * columns + i] += sum;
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
    const { mesh, weights, shapeSlopes, differences, pointsPerElement } = this.#grid;
    const local = q % pointsPerElement;
    const start = q - local;
    let sum = 0;
    for (let m = start; m < start + pointsPerElement; m++) {
      const direct = m === q ? 2 * this.#supplySlope[q] * fluidRadius : 0;
      const indirect = this.#supply[m] * differences[m * pointsPerElement + local];
      sum +=
        shapeSlopes[m * (mesh.order + 1) + i] *
        weights[m] *
        this.#ringShares[m] *
        (direct - indirect);
    }
    const perimeterByRadius =
      this.#symmetry.perimeter(1) * fluidRadius ** (this.#symmetry.dimension - 2);
    return (perimeterByRadius / 12) * opening[q] * sum;
  }
}

export function densitySlope(source: Source, radius: number, fluidRadius: number): number {
  if (!source.density) return 0;
  const step = 1e-4 * radius;
  const rise =
    source.density(radius + step, fluidRadius) - source.density(radius - step, fluidRadius);
  return rise / (2 * step);
}
