export { influenceMatrix } from './influence-matrix.js';
export type { Compliance, Crack, ElasticityKernel } from './kernel.js';
export { sneddonKernel } from './radial/sneddon.js';
