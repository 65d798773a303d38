export { buildFigures } from './build-figures.js';
export type { Figure, FigureOptions } from './build-figures.js';
export { exploreRuns } from './live/explore-runs.js';
export type { Drawing, Exploration, ExploreOptions, LiveFigure } from './live/explore-runs.js';
export type { LivePanel } from './live/panel.js';
export type { Timeline } from './live/timeline.js';
export type { Measured, Run } from './run.js';
