export { renderFigure } from './render-figure.js';
export type { Images } from './render-figure.js';
