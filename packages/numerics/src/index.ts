export { DenseLu } from './dense-lu.js';
export { LagrangeBasis } from './lagrange.js';
export { Mesh } from './mesh.js';
export { gaussLegendre, type QuadratureRule } from './quadrature.js';
export { findRoot } from './root.js';
