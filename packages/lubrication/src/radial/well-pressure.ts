import { gaussLegendre } from '@hydrofront/numerics';
import type { FlowGrid } from '../flow-grid.js';
import { drivingGradient } from '../fluids/fluid.js';
import { radialSymmetry } from '../symmetry.js';
import { densitySlope, type FlowModel, type FlowState } from './radial-flow.js';

const rule = gaussLegendre(6);
const STEP = 1e-7;
/** The first element resolves a source of which it holds less than the first share, not the second. */
const [RESOLVED_SHARE, UNRESOLVED_SHARE] = [0.3, 0.8];

/** The derivatives of the well's pressure, by the pressure at each node and the opening at each point. */
export interface WellSlopes {
  byPressure: Float64Array;
  byOpening: Float64Array;
}

/**
 * The pressure that the well feels, in Pa: the source-weighted mean for a spread source, and the
 * value at `wellRadius` (m) for a point. A well soon falls inside the first element, so there the
 * pressure comes from steady radial flow, which makes the result converge with the mesh.
 * In plane strain the pressure is smooth up to the centre, and `wellRadius` may be 0.
 * Fills `slopes`, if given.
 */
export function wellPressure(
  grid: FlowGrid,
  model: FlowModel,
  state: FlowState,
  wellRadius: number,
  slopes?: WellSlopes,
): number {
  const { mesh } = grid;
  const { source } = model;
  const { fluidRadius, pressure } = state;
  const edge = mesh.edges[1] * fluidRadius;
  slopes?.byPressure.fill(0);
  slopes?.byOpening.fill(0);
  if (!source.density) {
    if (!(wellRadius > 0 || (wellRadius === 0 && !isSingular(model))))
      throw new RangeError(`The well radius must be positive: ${wellRadius}`);
    // A young fracture can be smaller than its well.
    return pointSourcePressure(grid, model, state, Math.min(fluidRadius, wellRadius), slopes);
  }
  // By parts, the mean is p(ℓ) + ∫ (−∂p/∂r)·(enclosed share) dr.
  const total = source.enclosed(fluidRadius, fluidRadius);
  // Steady flow leaves out the swelling under the source, and so would choke a thin crack.
  const steady = steadyShare(source.enclosed(edge, fluidRadius) / total);
  let resolved = 0;
  for (let q = steady === 1 ? grid.pointsPerElement : 0; q < grid.points.length; q++) {
    const first = Math.floor(q / grid.pointsPerElement) * mesh.order;
    const enclosed = source.enclosed(grid.points[q] * fluidRadius, fluidRadius);
    const weight = grid.weights[q] * enclosed * (first === 0 ? 1 - steady : 1);
    for (let k = 1; k <= mesh.order; k++) {
      const slope = weight * grid.shapeSlopes[q * (mesh.order + 1) + k];
      resolved += slope * (pressure[first] - pressure[first + k]);
      if (!slopes) continue;
      slopes.byPressure[first] += slope / total;
      slopes.byPressure[first + k] -= slope / total;
    }
  }
  if (slopes) slopes.byPressure[mesh.nodes.length - 1] += 1;
  if (steady === 0) return pressure[mesh.nodes.length - 1] + resolved / total;
  let inner = edge;
  while (source.enclosed(inner, fluidRadius) > 1e-3 * total && inner > 1e-100 * edge)
    inner /= Math.E;
  const unresolved = steady * steadyDrop(grid, model, state, 0, inner, 1, slopes, steady / total);
  return pressure[mesh.nodes.length - 1] + (resolved + unresolved) / total;
}

/** How far steady flow replaces the first element's pressures, when that holds `held` of the source. */
function steadyShare(held: number): number {
  const x = Math.min(1, Math.max(0, (held - RESOLVED_SHARE) / (UNRESOLVED_SHARE - RESOLVED_SHARE)));
  return x * x * (3 - 2 * x);
}

/** Whether the flux of a point source is infinite at the centre. */
const isSingular = ({ symmetry = radialSymmetry }: FlowModel): boolean =>
  symmetry.perimeter(0) === 0;

function pointSourcePressure(
  grid: FlowGrid,
  model: FlowModel,
  state: FlowState,
  radius: number,
  slopes?: WellSlopes,
): number {
  const { mesh } = grid;
  const { pressure, fluidRadius } = state;
  const position = radius / fluidRadius;
  const element = Math.max(0, mesh.edges.findIndex((edge) => edge >= position) - 1);
  const [inner, outer] = [mesh.edges[element], mesh.edges[element + 1]];
  // Only across a wide ratio of radii does a polynomial miss the logarithm.
  if (outer < 2 * inner || !isSingular(model)) {
    slopes?.byPressure.set(
      mesh.basis.values((position - inner) / (outer - inner)),
      element * mesh.order,
    );
    return mesh.interpolate(pressure, position);
  }
  const atOuter = pressure[(element + 1) * mesh.order];
  const steady = atOuter + steadyDrop(grid, model, state, element, radius, 4, slopes, 1);
  // What the element stores or loses takes a share of the flow that grows as r².
  const share = element === 0 ? 0 : (outer ** 2 - position ** 2) / (outer ** 2 - inner ** 2);
  if (slopes) {
    slopes.byPressure[element * mesh.order] = share;
    slopes.byPressure[(element + 1) * mesh.order] = 1 - share;
  }
  if (element === 0) return steady;
  const whole = steadyDrop(grid, model, state, element, inner * fluidRadius, 4, slopes, -share);
  return steady + share * (pressure[element * mesh.order] - atOuter - whole);
}

/**
 * ∫ (−∂p/∂r)·(enclosed share) dr to the element's end, in pieces of `efolds` in log r.
 * Adds its derivatives, times `multiple`, to `slopes`.
 */
function steadyDrop(
  grid: FlowGrid,
  { fluid, source, sourceGradient, symmetry = radialSymmetry }: FlowModel,
  { fluidRadius, inflow, opening }: FlowState,
  element: number,
  from: number,
  efolds: number,
  slopes: WellSlopes | undefined,
  multiple: number,
): number {
  const length = Math.log((grid.mesh.edges[element + 1] * fluidRadius) / from);
  const pieces = Math.ceil(length / efolds - 1e-9);
  let drop = 0;
  for (let piece = 0; piece < pieces; piece++) {
    for (let i = 0; i < rule.points.length; i++) {
      const r = from * Math.exp((length * (piece + rule.points[i])) / pieces);
      const w = grid.interpolate(opening, element, r / fluidRadius);
      const share = source.enclosed(r, fluidRadius);
      const bySource = sourceGradient ? (w * w * densitySlope(source, r, fluidRadius)) / 12 : 0;
      const gradient = drivingGradient(
        fluid,
        w,
        inflow * (share / symmetry.perimeter(r) - bySource),
      );
      const weight = (rule.weights[i] * length * r * share) / pieces;
      drop += weight * gradient;
      if (!slopes) continue;
      const flux = inflow * (share / symmetry.perimeter(r) - bySource * (1 + STEP) ** 2);
      const change = drivingGradient(fluid, w * (1 + STEP), flux) - gradient;
      const slope = change === 0 ? 0 : (multiple * weight * change) / (STEP * w);
      const shapes = grid.pointWeights(element, r / fluidRadius);
      for (let k = 0; k < shapes.length; k++) {
        slopes.byOpening[element * shapes.length + k] += slope * shapes[k];
      }
    }
  }
  return drop;
}
