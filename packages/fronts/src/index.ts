export { CrackFront, type FrontBalance, type FrontMotion, type FrontStep } from './crack-front.js';
export { griffithLaw } from './laws/griffith.js';
export type { CrackFrontLaw, FrontConditions } from './laws/law.js';
export { viscousLaw } from './laws/viscous.js';
export { checkLaw, type LawFailure } from './law-contract.js';
export { risingToughnessLaw } from './laws/rising-toughness.js';
export { subcriticalLaw } from './laws/subcritical.js';
