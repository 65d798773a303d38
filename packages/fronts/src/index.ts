export { CrackFront, type FrontBalance, type FrontMotion, type FrontStep } from './crack-front.js';
export { griffithLaw } from './laws/griffith.js';
export type { CrackFrontLaw, FrontConditions } from './laws/law.js';
export { viscousLaw } from './laws/viscous.js';
