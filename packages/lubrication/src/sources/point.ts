import type { Source } from './source.js';

export const pointSource: Source = { name: 'point', enclosed: () => 1 };
