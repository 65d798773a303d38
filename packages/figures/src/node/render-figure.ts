import { Resvg } from '@resvg/resvg-js';
import * as vega from 'vega';
import { compile } from 'vega-lite';
import type { Figure } from '../build-figures.js';
import { fontsFor, textWidth } from './fonts.js';

export interface Images {
  svg: string;
  /** At twice the size of the SVG, for sharp screens and print. */
  png: Uint8Array;
}

interface TextItem {
  fontSize?: number;
  fontWeight?: string | number;
}

// Vega exports this hook without declaring its type.
const { textMetrics } = vega as unknown as {
  textMetrics: { width: (item: TextItem, text: unknown) => number };
};

/** Draws a figure. It needs no browser, no canvas and no installed font. */
export async function renderFigure({ spec }: Figure): Promise<Images> {
  // Without a canvas Vega guesses widths from character counts, which misplaces text.
  textMetrics.width = (item, text) =>
    textWidth(String(text ?? ''), item.fontSize ?? 11, item.fontWeight === 'bold');

  const view = new vega.View(vega.parse(compile(spec).spec), { renderer: 'none' });
  try {
    const svg = await view.toSVG();
    const image = new Resvg(svg, { font: fontsFor(svg), fitTo: { mode: 'zoom', value: 2 } });
    return { svg, png: image.render().asPng() };
  } finally {
    view.finalize();
  }
}
