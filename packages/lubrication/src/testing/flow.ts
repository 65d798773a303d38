import {
  FlowGrid,
  type FlowModel,
  type FlowState,
  type Fluid,
  newtonianFluid,
  RadialFlow,
} from '../index.js';
import { Mesh } from '@hydrofront/numerics';

export const [VISCOSITY, RADIUS, INFLOW, OPENING] = [0.1, 2, 1e-3, 1e-3];
export const water = newtonianFluid(VISCOSITY);

/** The fall in pressure per e-fold of radius, in steady flow between parallel plates. */
export const LOG_SLOPE = (6 * VISCOSITY * INFLOW) / (Math.PI * OPENING ** 3);

export const thinning: Fluid = {
  name: 'thinning',
  conductance: (opening, gradient) => 0.1 * opening ** 4 * gradient ** 0.7,
};

export const uniformGrid = (elements: number, order: number) =>
  new FlowGrid(Mesh.uniform(elements, order));

/** Fields are functions of the radius in m. */
export const stateOn = (
  grid: FlowGrid,
  pressure: (r: number) => number,
  opening: (r: number) => number = () => OPENING,
  stretchRate = 0,
): FlowState => ({
  fluidRadius: RADIUS,
  stretchRate,
  inflow: INFLOW,
  pressure: grid.mesh.nodes.map((x) => pressure(x * RADIUS)),
  opening: grid.points.map((x) => opening(x * RADIUS)),
});

export function evaluated(grid: FlowGrid, model: FlowModel, state: FlowState): RadialFlow {
  const flow = new RadialFlow(grid, model);
  flow.evaluate(state);
  return flow;
}

export const sum = (values: Float64Array) => values.reduce((total, value) => total + value, 0);
export const largest = (values: Float64Array) => Math.max(...values.map(Math.abs));
