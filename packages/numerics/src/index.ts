export { DenseLu } from './dense-lu.js';
export { LagrangeBasis } from './lagrange.js';
export { Mesh } from './mesh.js';
export { gaussLegendre, type QuadratureRule } from './quadrature.js';
export { findRoot } from './root.js';
export type { BandedRows, Rows } from './kernels.js';
export { addProduct, multiplyVector } from './products.js';
