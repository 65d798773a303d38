import type { HistoryRow } from '@hydrofront/solver';
import type { Axis } from './axis.js';

/** In SI, like every value that describes a chart. */
export interface Point {
  x: number;
  y: number;
}

export interface Curve {
  /** Its name in the legend. Curves with one label share an entry and a colour. */
  label: string;
  colour: string;
  dashed?: boolean;
  /** A `path` may double back, `dots` are not joined, and a `limit` is a thin line. */
  kind?: 'path' | 'dots' | 'limit';
  /** Sorted by `x`, except in a path. */
  points: Point[];
  /** A point to mark with a dot. */
  marker?: Point;
}

/** A shaded area from `y` up to `y2`. */
export type Band = (Point & { y2: number })[];

/** A named area. */
export interface Fill {
  label: string;
  colour: string;
  band: Band;
  /** Where to write the label. Without this it goes in the legend. */
  labelAt?: Point;
}

/** One pair of axes. */
export interface Chart {
  heading?: string;
  x: Axis;
  y: Axis;
  curves: Curve[];
  /** Shades the lag. */
  bands?: Band[];
  /** Values of `x` to mark with a dashed upright line. */
  rules?: number[];
  fills?: Fill[];
  /** The columns of the history that this chart draws against time. */
  columns?: (keyof HistoryRow)[];
  /** Where the first run is at each time, when `x` is not time. */
  track?: (Point & { time: number })[];
}

/** What a figure shows, apart from how it is laid out. */
export interface Plot {
  heading: string;
  /** Several are drawn as a grid of panels. */
  charts: Chart[];
  /** Sets the charts one above another instead, at full width. */
  stacked?: boolean;
  /** How to read the figure, or why it has no chart. */
  captions: string[];
}
