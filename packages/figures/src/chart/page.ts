import type { TopLevelSpec } from 'vega-lite';
import type { Plot } from './chart.js';
import { drawChart, type Panel } from './draw-chart.js';
import { legendOf } from './legend.js';
import { firstLines, wrap } from './text.js';
import { CAUTION_INK, INK, MUTED_INK, THEME } from './theme.js';

const FULL_SIZE = { width: 640, height: 360 };
const STACKED_SIZE = { width: 640, height: 210 };
const PANEL_SIZE = { width: 230, height: 160 };
const GUTTER = 60;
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
    ? {
        vconcat: rows.map((cells) => ({
          hconcat: cells.map(({ chart, ...own }) => drawChart(chart, own, legend)),
          spacing: 16,
        })),
        spacing: 16,
      }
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
