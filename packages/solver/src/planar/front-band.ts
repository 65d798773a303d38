import { outwardNormal } from '@hydrofront/fronts';
import { type Footprint, wellColumn } from './footprint.js';

/** A point on the front at the start of a step, which stands for about one cell of its length. */
export interface FrontPoint {
  cell: number;
  /** m from the well. */
  x: number;
  y: number;
  normalX: number;
  normalY: number;
  /** The cells behind it whose opening moves it, with weights that sum to 1. */
  survey: number[];
  weights: number[];
  /** Their mean distance from it, in cells. */
  distance: number;
}

/** A cell near the front, and the points whose motion it follows, with weights that sum to 1. */
export interface BandCell {
  cell: number;
  normalY: number;
  points: number[];
  weights: number[];
}

/** In cells. Nearer the front than this, a cell's opening is taken from the near-tip solution. */
export const TIP_DEPTH = 0.8;
const SURVEY_END = 2.2;
export const BAND_DEPTH = 2.6;
/** The width over which values are averaged along the front, in cells. */
const BLUR = 0.8;

/** Ties the cells near the front to points on it. */
export function frontBand(footprint: Footprint): { points: FrontPoint[]; band: BandCell[] } {
  const { columns, rows, depth, cellSize, wellRow } = footprint;
  const pointAt = new Int32Array(depth.length).fill(-1);
  const near: (BandCell & { i: number; j: number; normalX: number })[] = [];
  const feet: typeof near = [];
  const points: FrontPoint[] = [];
  for (let cell = columns; cell < depth.length - columns; cell++) {
    const column = cell % columns;
    if (Math.abs(depth[cell]) > BAND_DEPTH || column === 0 || column === columns - 1) continue;
    const [normalX, normalY] = outwardNormal(footprint, cell);
    const [i, j] = [
      column + depth[cell] * normalX,
      Math.floor(cell / columns) + depth[cell] * normalY,
    ];
    near.push({ cell, i, j, normalX, normalY, points: [], weights: [] });
    if (Math.abs(depth[cell]) > 0.52) continue;
    pointAt[cell] = points.length;
    feet.push(near[near.length - 1]);
    const [x, y] = [(i - wellColumn(footprint)) * cellSize, (j - wellRow) * cellSize];
    points.push({ cell, x, y, normalX, normalY, survey: [], weights: [], distance: 1 });
  }
  for (const own of near) {
    const [left, right] = [Math.max(0, Math.ceil(own.i - 2.5)), Math.min(columns - 1, own.i + 2.5)];
    for (let j = Math.max(0, Math.ceil(own.j - 2.5)); j < rows && j <= own.j + 2.5; j++) {
      for (let i = left; i <= right; i++) {
        const index = pointAt[i + j * columns];
        if (index < 0) continue;
        const foot = feet[index];
        const square = (foot.i - own.i) ** 2 + (foot.j - own.j) ** 2;
        if (square > 4.5 || foot.normalX * own.normalX + foot.normalY * own.normalY < 0) continue;
        own.points.push(index);
        own.weights.push(Math.exp(-square / (2 * BLUR * BLUR)));
      }
    }
  }
  return { points, band: near };
}

/** Gives each point its survey, from the depths `expected` at the end of the step. */
export function chooseSurvey(
  points: FrontPoint[],
  band: BandCell[],
  depth: Float64Array,
  expected: Float64Array,
): void {
  for (const point of points) [point.survey, point.weights] = [[], []];
  for (const { cell, points: nearby, weights } of band) {
    const window = Math.min(expected[cell] - TIP_DEPTH, SURVEY_END - expected[cell]);
    for (let k = 0; window > 0 && k < nearby.length; k++) {
      points[nearby[k]].survey.push(cell);
      points[nearby[k]].weights.push(window * weights[k]);
    }
  }
  for (const point of points) {
    const total = point.weights.reduce((sum, weight) => sum + weight, 0);
    point.weights = point.weights.map((weight) => weight / total);
    if (total > 0)
      point.distance = point.survey.reduce(
        (sum, cell, k) => sum + point.weights[k] * depth[cell],
        0,
      );
  }
}

/** The value at a band cell of something known at the points. */
export function spread({ points, weights }: BandCell, values: Float64Array): number {
  let [sum, total] = [0, 1e-300];
  for (let k = 0; k < points.length; k++) {
    sum += weights[k] * values[points[k]];
    total += weights[k];
  }
  return sum / total;
}
