import type { TopLevelSpec } from 'vega-lite';
import { covers, positionOn } from './axis.js';
import type { Band, Chart, Curve, Point } from './chart.js';
import { clip } from './clip.js';
import { encodeAxis } from './encode-axis.js';
import { plainText } from './text.js';
import { INK, LAG_FILL, MUTED_INK } from './theme.js';
import { thin } from './thin.js';

type LayeredSpec = Extract<TopLevelSpec, { layer: unknown }>;
type Layer = LayeredSpec['layer'][number];
export type Panel = Pick<LayeredSpec, 'title' | 'width' | 'height' | 'encoding' | 'layer'>;

export interface Size {
  width: number;
  height: number;
}

/** `legend` gives the colour of each label, for all the panels of a figure. */
export function drawChart(chart: Chart, size: Size, legend: ReadonlyMap<string, string>): Panel {
  const color = {
    field: 'label',
    type: 'nominal' as const,
    scale: { domain: [...legend.keys()].map(plainText), range: [...legend.values()] },
    legend: legend.size > 1 ? legendLayout([...legend.keys()]) : null,
  };
  return {
    ...size,
    ...(chart.heading && {
      title: { text: chart.heading, anchor: 'start', frame: 'group', fontSize: 13, color: INK },
    }),
    encoding: {
      x: encodeAxis('x', chart.x, size.width),
      y: encodeAxis('y', chart.y, size.height),
    },
    layer: [
      ...(chart.bands ?? []).map((band) => bandLayer(chart, band)),
      ...(chart.rules ?? []).map((x) => ruleLayer(chart, x)),
      ...chart.curves.map((curve): Layer => ({
        data: { values: curveData(chart, curve) },
        mark: { type: 'line', strokeJoin: 'round', ...strokeOf(curve) },
        encoding: { color, detail: { field: 'piece', type: 'nominal' } },
      })),
      {
        data: { values: chart.curves.flatMap((curve) => markerData(chart, curve)) },
        mark: { type: 'circle', size: 55, opacity: 1 },
        encoding: { color },
      },
    ],
  };
}

function legendLayout(labels: string[]): { title: null; columns: number; symbolType: string } {
  const short = labels.every((label) => label.length <= 10);
  return { title: null, columns: short ? 8 : 3, symbolType: 'circle' };
}

function strokeOf({ dashed }: Curve): { strokeWidth: number; strokeDash?: number[] } {
  return { strokeWidth: 2, ...(dashed && { strokeDash: [5, 3] }) };
}

function bandLayer(chart: Chart, band: Band): Layer {
  const values = thin(drawable(chart, band), chart.x, ['y', 'y2']).map((point) => ({
    ...inAxisUnits(chart, point),
    y2: point.y2 / chart.y.unit.size,
  }));
  return {
    data: { values },
    mark: { type: 'area', color: LAG_FILL, opacity: 0.7 },
    encoding: { y2: { field: 'y2' } },
  };
}

function ruleLayer(chart: Chart, x: number): Layer {
  return {
    data: { values: [chart.y.min, chart.y.max].map((y) => inAxisUnits(chart, { x, y })) },
    mark: { type: 'line', color: MUTED_INK, strokeWidth: 1, strokeDash: [4, 3] },
  };
}

function curveData(chart: Chart, curve: Curve): (Point & { label: string; piece: number })[] {
  const label = plainText(curve.label);
  const points = thin(drawable(chart, curve.points), chart.x, ['y']);
  return clip(points, chart.x, chart.y).flatMap((visible, piece) =>
    visible.map((point) => ({ ...inAxisUnits(chart, point), label, piece })),
  );
}

function markerData(chart: Chart, curve: Curve): Point[] {
  // A line through one point draws nothing.
  const marker = curve.marker ?? (curve.points.length === 1 ? curve.points[0] : undefined);
  return marker ? curveData(chart, { ...curve, points: [marker] }) : [];
}

/** Drops what is beyond the ends of `x`, or has no place on `y`: NaN, or zero on a log scale. */
function drawable<P extends Point>(chart: Chart, points: P[]): P[] {
  return points.filter(({ x, y }) => covers(chart.x, x) && Number.isFinite(positionOn(chart.y, y)));
}

function inAxisUnits(chart: Chart, { x, y }: Point): Point {
  return { x: x / chart.x.unit.size, y: y / chart.y.unit.size };
}
