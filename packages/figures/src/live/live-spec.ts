import type { Axis, Mark, Spec } from 'vega';
import { FONT, FRAME, GRID, INK, MUTED_INK, themed } from '../chart/theme.js';

/** Fixed, so that a redraw measures no text and the axes of stacked charts line up. */
export const PADDING = { left: 66, right: 16, top: 8, bottom: 44 };

const POSITION = { x: { scale: 'x', field: 'x' }, y: { scale: 'y', field: 'y' } };

/**
 * The one Vega spec behind every live chart. Its scales run from 0 to 1, and its ticks come as
 * signals, so that neither new data nor a change to a log axis needs a new view.
 */
export function liveSpec(dark: boolean): Spec {
  const noTicks = { title: '', at: [], labels: [] };
  return {
    autosize: 'none',
    padding: PADDING,
    config: { mark: { aria: false } },
    signals: [
      { name: 'xAxis', value: noTicks },
      { name: 'yAxis', value: noTicks },
    ],
    data: ['shapes', 'areas', 'lines', 'dots', 'names'].map((name) => ({ name })),
    scales: [
      { name: 'x', domain: [0, 1], range: 'width' },
      { name: 'y', domain: [0, 1], range: 'height' },
    ],
    axes: [axis('x', dark), axis('y', dark)],
    marks: [
      pieces('shapes', {
        type: 'line',
        encode: {
          update: {
            ...POSITION,
            interpolate: { value: 'linear-closed' },
            fill: { field: 'colour' },
            stroke: { value: null },
          },
        },
      }),
      pieces('areas', {
        type: 'area',
        encode: {
          update: { ...POSITION, y2: { scale: 'y', field: 'y2' }, fill: { field: 'colour' } },
        },
      }),
      {
        type: 'text',
        from: { data: 'names' },
        encode: {
          update: {
            ...POSITION,
            text: { field: 'text' },
            align: { value: 'center' },
            baseline: { value: 'middle' },
            font: { value: FONT },
            fontSize: { value: 12 },
            fill: { value: themed(MUTED_INK, dark) },
          },
        },
      },
      {
        type: 'symbol',
        from: { data: 'dots' },
        encode: { update: { ...POSITION, size: { field: 'size' }, fill: { field: 'colour' } } },
      },
      pieces('lines', {
        type: 'line',
        encode: {
          update: {
            ...POSITION,
            stroke: { field: 'colour' },
            strokeWidth: { field: 'strokeWidth' },
            strokeDash: { field: 'strokeDash' },
            strokeJoin: { value: 'round' },
          },
        },
      }),
    ],
  };
}

/** Draws the mark once for each piece of the data. */
function pieces(data: string, mark: Mark): Mark {
  return {
    type: 'group',
    from: { facet: { name: 'piece', data, groupby: 'piece' } },
    marks: [{ ...mark, from: { data: 'piece' } } as Mark],
  };
}

function axis(scale: 'x' | 'y', dark: boolean): Axis {
  const ticks = `${scale}Axis`;
  const text = { signal: `${ticks}.labels[indexof(${ticks}.at, datum.value)]` };
  return {
    scale,
    orient: scale === 'x' ? 'bottom' : 'left',
    aria: false,
    values: { signal: `${ticks}.at` },
    tickCount: 30,
    encode: { labels: { update: { text } } },
    grid: true,
    gridColor: themed(GRID, dark),
    domainColor: themed(FRAME, dark),
    tickColor: themed(FRAME, dark),
    labelFont: FONT,
    labelFontSize: 12,
    labelPadding: 4,
    labelColor: themed(MUTED_INK, dark),
    title: { signal: `${ticks}.title` },
    titleFont: FONT,
    titleFontSize: 13,
    titleFontWeight: 'normal',
    titleColor: themed(INK, dark),
    ...(scale === 'x' ? { titleY: 27 } : { titleX: 15 - PADDING.left }),
  };
}
