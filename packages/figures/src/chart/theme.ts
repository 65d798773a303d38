import type { Config } from 'vega-lite';

// Arimo has Arial's letter widths, so a layout measured in one holds in the other.
export const FONT = 'Arimo, Arial, Helvetica, sans-serif';

export const INK = '#1f2328';
export const MUTED_INK = '#57606a';
export const CAUTION_INK = '#9a3412';
export const LAG_FILL = '#fbe3b8';

/** Okabe and Ito's colours, which colour-blind readers can tell apart. */
const CATEGORIES = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];

/** Viridis from light to dark, without its yellow, which is faint on white. */
const SEQUENCE = ['#7ad151', '#22a884', '#2a788e', '#414487', '#440154'];

export function categoryColour(index: number): string {
  return CATEGORIES[index % CATEGORIES.length];
}

/** The colour of one of `count` ordered items. The last is the darkest. */
export function sequenceColour(index: number, count: number): string {
  const position = (count > 1 ? index / (count - 1) : 1) * (SEQUENCE.length - 1);
  const below = Math.min(Math.floor(position), SEQUENCE.length - 2);
  const channels = [1, 3, 5].map((offset) => {
    const [from, to] = [below, below + 1].map((stop) =>
      parseInt(SEQUENCE[stop].slice(offset, offset + 2), 16),
    );
    return Math.round(from + (position - below) * (to - from));
  });
  return `rgb(${channels.join(', ')})`;
}

export const THEME: Config = {
  font: FONT,
  background: 'white',
  padding: 18,
  view: { stroke: null },
  axis: {
    labelFontSize: 12,
    labelColor: MUTED_INK,
    labelPadding: 4,
    labelFlush: false,
    labelSeparation: 6,
    titleFontSize: 13,
    titleFontWeight: 'normal',
    titleColor: INK,
    titlePadding: 8,
    gridColor: '#e6e8eb',
    domainColor: '#8c959f',
    tickColor: '#8c959f',
  },
  legend: {
    orient: 'top',
    offset: 10,
    labelFontSize: 13,
    labelColor: INK,
    labelLimit: 190,
    columnPadding: 18,
    symbolOpacity: 1,
  },
};
