import { gaussLegendre } from '@hydrofront/numerics';
import type { FlowGrid } from '../flow-grid.js';
import { drivingGradient } from '../fluids/fluid.js';
import { densitySlope, type FlowModel, type FlowState } from './radial-flow.js';

const rule = gaussLegendre(6);

/**
 * The pressure that the well feels, in Pa: the source-weighted mean for a spread source, and the
 * value at `wellRadius` (m) for a point. A well soon falls inside the first element, so there the
 * pressure comes from steady radial flow, which makes the result converge with the mesh.
 */
export function wellPressure(
  grid: FlowGrid,
  model: FlowModel,
  state: FlowState,
  wellRadius: number,
): number {
  const { mesh } = grid;
  const { source } = model;
  const { fluidRadius, pressure } = state;
  const edge = mesh.edges[1] * fluidRadius;
  if (!source.density) {
    if (!(wellRadius > 0)) throw new RangeError(`The well radius must be positive: ${wellRadius}`);
    // A young fracture can be smaller than its well.
    return pointSourcePressure(grid, model, state, Math.min(fluidRadius, wellRadius));
  }
  // By parts, the mean is p(ℓ) + ∫ (−∂p/∂r)·(enclosed share) dr.
  let resolved = 0;
  for (let q = grid.pointsPerElement; q < grid.points.length; q++) {
    const first = Math.floor(q / grid.pointsPerElement) * mesh.order;
    let fall = 0;
    for (let k = 1; k <= mesh.order; k++) {
      fall += grid.shapeSlopes[q * (mesh.order + 1) + k] * (pressure[first] - pressure[first + k]);
    }
    resolved += grid.weights[q] * fall * source.enclosed(grid.points[q] * fluidRadius, fluidRadius);
  }
  const total = source.enclosed(fluidRadius, fluidRadius);
  let inner = edge;
  while (source.enclosed(inner, fluidRadius) > 1e-3 * total && inner > 1e-100 * edge)
    inner /= Math.E;
  const unresolved = steadyDrop(grid, model, state, 0, inner, 1);
  return pressure[mesh.nodes.length - 1] + (resolved + unresolved) / total;
}

function pointSourcePressure(
  grid: FlowGrid,
  model: FlowModel,
  state: FlowState,
  radius: number,
): number {
  const { mesh } = grid;
  const { pressure, fluidRadius } = state;
  const position = radius / fluidRadius;
  const element = mesh.edges.findIndex((edge) => edge >= position) - 1;
  const [inner, outer] = [mesh.edges[element], mesh.edges[element + 1]];
  // Only across a wide ratio of radii does a polynomial miss the logarithm.
  if (outer < 2 * inner) return mesh.interpolate(pressure, position);
  const atOuter = pressure[(element + 1) * mesh.order];
  const steady = atOuter + steadyDrop(grid, model, state, element, radius, 4);
  if (element === 0) return steady;
  // What the element stores or loses takes a share of the flow that grows as r².
  const whole = steadyDrop(grid, model, state, element, inner * fluidRadius, 4);
  const missed = pressure[element * mesh.order] - atOuter - whole;
  return steady + (missed * (outer ** 2 - position ** 2)) / (outer ** 2 - inner ** 2);
}

/** ∫ (−∂p/∂r)·(enclosed share) dr to the element's end, in pieces of `efolds` in log r. */
function steadyDrop(
  grid: FlowGrid,
  { fluid, source, sourceGradient }: FlowModel,
  { fluidRadius, inflow, opening }: FlowState,
  element: number,
  from: number,
  efolds: number,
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
      const gradient = drivingGradient(fluid, w, inflow * (share / (2 * Math.PI * r) - bySource));
      drop += (rule.weights[i] * length * r * share * gradient) / pieces;
    }
  }
  return drop;
}
