import { createRequire } from 'node:module';
import { Resvg, type ResvgRenderOptions } from '@resvg/resvg-js';

const require = createRequire(import.meta.url);

const fontFiles = ['400Regular', '700Bold'].map((weight) =>
  require.resolve(`@expo-google-fonts/arimo/${weight}/Arimo_${weight}.ttf`),
);

/** Anything but Latin, Greek, Cyrillic, punctuation, superscripts and a few mathematical signs. */
const BEYOND_ARIMO = /[^\s -\u052f\u1e00-\u209f−√≈≤≥]/u;

/** The system's fonts are slow to list, so they are only a fallback for other scripts. */
export function fontsFor(text: string): ResvgRenderOptions['font'] {
  return { fontFiles, defaultFontFamily: 'Arimo', loadSystemFonts: BEYOND_ARIMO.test(text) };
}

const PROBE_SIZE = 100;
const probeWidths = new Map<string, number>();

/** The width of a line of text as it will be drawn, in pixels. */
export function textWidth(text: string, fontSize: number, bold: boolean): number {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const probe =
    `<svg xmlns="http://www.w3.org/2000/svg"><text font-size="${PROBE_SIZE}" ` +
    `font-weight="${bold ? 'bold' : 'normal'}">${escaped}</text></svg>`;
  let width = probeWidths.get(probe);
  if (width === undefined) {
    const box = new Resvg(probe, { font: fontsFor(text), logLevel: 'off' }).getBBox();
    width = box ? box.x + box.width : 0;
    probeWidths.set(probe, width);
  }
  return (width * fontSize) / PROBE_SIZE;
}
