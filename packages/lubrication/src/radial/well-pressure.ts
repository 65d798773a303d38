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
    if (wellRadius >= edge)
      return mesh.interpolate(pressure, Math.min(1, wellRadius / fluidRadius));
    return pressure[mesh.order] + steadyDrop(grid, model, state, wellRadius, edge, 4);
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
  const unresolved = steadyDrop(grid, model, state, inner, edge, 1);
  return pressure[mesh.nodes.length - 1] + (resolved + unresolved) / total;
}

/** ∫ (−∂p/∂r)·(enclosed share) dr inside the first element, in pieces of `efolds` in log r. */
function steadyDrop(
  grid: FlowGrid,
  { fluid, source, sourceGradient }: FlowModel,
  { fluidRadius, inflow, opening }: FlowState,
  from: number,
  to: number,
  efolds: number,
): number {
  const last = grid.pointsPerElement - 1;
  const taper = (opening[last] - opening[0]) / (grid.points[last] - grid.points[0]);
  const length = Math.log(to / from);
  const pieces = Math.ceil(length / efolds - 1e-9);
  let drop = 0;
  for (let piece = 0; piece < pieces; piece++) {
    for (let i = 0; i < rule.points.length; i++) {
      const r = from * Math.exp((length * (piece + rule.points[i])) / pieces);
      const w = opening[0] + taper * (r / fluidRadius - grid.points[0]);
      const share = source.enclosed(r, fluidRadius);
      const bySource = sourceGradient ? (w * w * densitySlope(source, r, fluidRadius)) / 12 : 0;
      const gradient = drivingGradient(fluid, w, inflow * (share / (2 * Math.PI * r) - bySource));
      drop += (rule.weights[i] * length * r * share * gradient) / pieces;
    }
  }
  return drop;
}
