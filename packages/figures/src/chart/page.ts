import type { TopLevelSpec } from 'vega-lite';
import type { Axis } from './axis.js';
import type { Cell, Plot } from './chart.js';
import { drawChart, type Panel } from './draw-chart.js';
import { titleOf } from './encode-axis.js';
import { legendOf } from './legend.js';
import { firstLines, wrap } from './text.js';
import { CAUTION_INK, INK, MUTED_INK, THEME } from './theme.js';

const FULL_SIZE = { width: 640, height: 360 };
const STACKED_SIZE = { width: 640, height: 210 };
const PANEL_SIZE = { width: 230, height: 160 };
const GUTTER = 44;
const TEXT_COLUMNS = 105;
const LINE_HEIGHT = 17;

/** Sets a plot's charts between its heading above, and its captions and cautions below. */
export function layOutPage(
  plot: Plot,
  title: string | undefined,
  cautions: string[],
): TopLevelSpec {
  const { heading, captions, stacked } = plot;
  const rows = plot.arrange?.({ ...FULL_SIZE, gutter: GUTTER });
  const charts = rows?.flat().map(({ chart }) => chart) ?? plot.charts;
  const legend = new Map(legendOf(charts).map(({ label, colour }) => [label, colour]));
  const size = charts.length > 1 ? (stacked ? STACKED_SIZE : PANEL_SIZE) : FULL_SIZE;
  const grid = rows
    ? { vconcat: drawRows(rows, legend), spacing: 16 }
    : {
        concat: charts.map((chart) => drawChart(chart, size, legend)),
        columns: stacked ? 1 : charts.length === 4 ? 2 : 3,
        spacing: 24,
      };
  return {
    $schema: 'https://vega.github.io/schema/vega-lite/v6.json',
    config: THEME,
    title: {
      text: heading,
      subtitle: firstLines(wrap(title ?? '', TEXT_COLUMNS), 3),
      anchor: 'start',
      fontSize: 17,
      color: INK,
      subtitleFontSize: 13,
      subtitleColor: MUTED_INK,
      subtitlePadding: 6,
      offset: 12,
    },
    spacing: 12,
    vconcat: [
      ...(charts.length > 0 ? [grid] : []),
      ...paragraphs(captions, MUTED_INK),
      ...paragraphs(cautions, CAUTION_INK),
    ],
  };
}

/** An axis goes without its title where the chart below it, or to its left, has the same one. */
function drawRows(
  rows: Cell[][],
  legend: ReadonlyMap<string, string>,
): { hconcat: Panel[]; spacing: number }[] {
  const repeats = (axis: Axis, other?: Axis): boolean =>
    !!other && titleOf(other) === titleOf(axis);
  return rows.map((cells, row) => ({
    spacing: 16,
    hconcat: cells.map(({ chart, ...size }, column) => {
      const panel = drawChart(chart, size, legend);
      const { x, y } = panel.encoding ?? {};
      const below = rows[row + 1]?.[column]?.chart;
      const left = cells[column - 1]?.chart;
      const encoding = {
        x: repeats(chart.x, below?.x) ? { ...x, title: null } : x,
        y: repeats(chart.y, left?.y) ? { ...y, title: null } : y,
      };
      return { ...panel, encoding };
    }),
  }));
}

function paragraphs(texts: string[], color: string): Panel[] {
  const lines = texts.flatMap((text) => wrap(text, TEXT_COLUMNS));
  if (lines.length === 0) return [];
  const style = { align: 'left', baseline: 'top', fontSize: 12, lineHeight: LINE_HEIGHT } as const;
  return [
    {
      width: FULL_SIZE.width,
      height: LINE_HEIGHT * lines.length,
      layer: [
        {
          data: { values: [{}] },
          mark: { type: 'text', text: lines, x: 0, y: 0, color, ...style },
        },
      ],
    },
  ];
}
