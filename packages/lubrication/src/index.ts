export { FlowGrid } from './flow-grid.js';
export { drivingGradient, type Fluid } from './fluids/fluid.js';
export { newtonianFluid } from './fluids/newtonian.js';
export { powerLawFluid } from './fluids/power-law.js';
export { CarterLeakOff } from './leak-off/carter.js';
export {
  newBand,
  thinWetting,
  type WettedBand,
  wettedArea,
  type Wetting,
} from './leak-off/wetting.js';
export { type FlowModel, type FlowState, RadialFlow } from './radial/radial-flow.js';
export { wellPressure, type WellSlopes } from './radial/well-pressure.js';
export { gaussianSource } from './sources/gaussian.js';
export { pointSource } from './sources/point.js';
export type { Source } from './sources/source.js';
export { planeStrainSymmetry, radialSymmetry, type Symmetry } from './symmetry.js';
export { type CellWetting, freshLoss, wetLoss, wetMore } from './planar/cell-wetting.js';
export { GridFlow, type GridFlowState, type GridFlowStep } from './planar/grid-flow.js';
export { GridMultigrid } from './planar/grid-multigrid.js';
