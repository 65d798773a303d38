import type { Spec } from 'vega';
import { covers, positionOn, valueAt, type Axis } from '../chart/axis.js';
import type { Chart, Point, Size } from '../chart/chart.js';
import { LAG_FILL, MUTED_INK, themed } from '../chart/theme.js';
import { formatQuantity } from '../chart/units.js';
import { dotSize, strokeOf, visibleBand, visibleDots, visibleLines } from '../chart/visible.js';
import { interpolate } from '../plots/profile-at.js';
import { liveSpec, PADDING } from './live-spec.js';
import { axisSignal } from './ticks.js';

/** One pair of axes. Places on it are in pixels from its top left corner, padding included. */
export interface LivePanel {
  /** A Vega spec without data. It is the same object until the theme changes: keep its view. */
  spec: Spec;
  datasets: Record<string, object[]>;
  signals: Record<string, unknown>;
  /** Tells the panels of one figure apart. It may be empty. */
  heading: string;
  /** What the axes show, for a screen reader. */
  description: string;
  /** Where to mark a time: an upright line, or a point (of no height) on a path. */
  cursorAt(time: number): { x: number; y: number; height: number } | undefined;
  /** The data point nearest to a place, with its values as lines of plain text. */
  valuesNear(x: number, y: number): { x: number; y: number; lines: string[] } | undefined;
}

/** In pixels. A short axis has fewer ticks, so that their labels do not overlap. */
const LABEL_WIDTH = 40;

const SPECS = { light: liveSpec(false), dark: liveSpec(true) };

export function livePanel(
  chart: Chart,
  size: Size,
  dark: boolean,
  againstTime: boolean,
): LivePanel {
  const width = Math.max(size.width - PADDING.left - PADDING.right, 1);
  const height = Math.max(size.height - PADDING.top - PADDING.bottom, 1);
  const pixel = ({ x, y }: Point): Point => ({
    x: PADDING.left + width * positionOn(chart.x, x),
    y: PADDING.top + height * (1 - positionOn(chart.y, y)),
  });
  const read = (axis: Axis, value: number): string =>
    chart.track && axis.type === 'log' && (value === axis.min || value === axis.max)
      ? `${axis.name}: beyond the map`
      : `${axis.name}: ${formatQuantity(axis.type === 'log' ? axis.units : [axis.unit], value, 4).trim()}`;
  return {
    spec: dark ? SPECS.dark : SPECS.light,
    datasets: datasetsOf(chart, dark),
    signals: {
      width,
      height,
      xAxis: axisSignal(chart.x, Math.round(width / 80), Math.min(width / LABEL_WIDTH, 4)),
      yAxis: chart.hidesY
        ? { title: '', at: [], labels: [] }
        : axisSignal(chart.y, Math.round(height / 45)),
    },
    heading: chart.heading ?? '',
    description: `${chart.y.name} against ${chart.x.name.toLowerCase()}`,
    cursorAt(time) {
      if (chart.track?.length)
        return { ...pixel(placeOnTrack(chart, chart.track, time)), height: 0 };
      if (!againstTime || !covers(chart.x, time)) return undefined;
      return { ...pixel({ x: time, y: chart.y.max }), height };
    },
    valuesNear(x, y) {
      const under = {
        x: valueAt(chart.x, (x - PADDING.left) / width),
        y: valueAt(chart.y, 1 - (y - PADDING.top) / height),
      };
      if (chart.probe) {
        const value = chart.probe(under);
        return value
          ? { x, y, lines: [value, read(chart.x, under.x), read(chart.y, under.y)] }
          : undefined;
      }
      let nearest: { point: Point; label: string } | undefined;
      let least = Infinity;
      for (const { points, label } of chart.curves) {
        for (const point of points) {
          if (!covers(chart.x, point.x) || !covers(chart.y, point.y)) continue;
          const at = pixel(point);
          const distance = Math.hypot(at.x - x, at.y - y);
          if (distance < least) [nearest, least] = [{ point, label }, distance];
        }
      }
      if (!nearest) return undefined;
      const { point, label } = nearest;
      return {
        ...pixel(point),
        lines: [label, read(chart.x, point.x), read(chart.y, point.y)].filter(Boolean),
      };
    },
  };
}

function placeOnTrack(chart: Chart, track: NonNullable<Chart['track']>, time: number): Point {
  const times = track.map((point) => point.time);
  const [x, y] = (['x', 'y'] as const).map((key) => {
    const positions = track.map((point) => positionOn(chart[key], point[key]));
    return valueAt(chart[key], interpolate(times, positions, time));
  });
  return { x, y };
}

function datasetsOf(chart: Chart, dark: boolean): Record<string, object[]> {
  const place = ({ x, y }: Point): Point => ({
    x: positionOn(chart.x, x),
    y: positionOn(chart.y, y),
  });
  const { curves, fills = [], bands = [], rules = [] } = chart;
  const areas = [...fills, ...bands.map((band) => ({ band, colour: LAG_FILL }))];
  const uprights = rules.map((x) => ({
    label: '',
    colour: MUTED_INK,
    kind: 'limit' as const,
    points: [chart.y.min, chart.y.max].map((y) => ({ x, y })),
  }));
  return {
    shapes: (chart.shapes ?? []).flatMap(({ colour, points }, piece) =>
      points.map((point) => ({ ...place(point), colour, piece })),
    ),
    areas: areas.flatMap(({ band, colour }, piece) =>
      visibleBand(chart, band).map((point) => ({
        ...place(point),
        y2: positionOn(chart.y, point.y2),
        colour: themed(colour, dark),
        piece,
      })),
    ),
    lines: [...uprights, ...curves]
      .flatMap((curve) => visibleLines(chart, curve).map((points) => ({ curve, points })))
      .flatMap(({ curve, points }, piece) => {
        const style = { colour: themed(curve.colour, dark), ...strokeOf(curve), piece };
        return points.map((point) => ({ ...place(point), ...style }));
      }),
    dots: curves.flatMap((curve) => {
      const style = { colour: themed(curve.colour, dark), size: dotSize(curve) };
      return visibleDots(chart, curve).map((point) => ({ ...place(point), ...style }));
    }),
    names: fills.flatMap(({ label, labelAt }) =>
      labelAt ? [{ ...place(labelAt), text: label }] : [],
    ),
  };
}
