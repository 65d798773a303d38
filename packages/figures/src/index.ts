export { buildFigures } from './build-figures.js';
export type { Figure, FigureOptions } from './build-figures.js';
export type { Run } from './run.js';
