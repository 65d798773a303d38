import type { Figure } from '@hydrofront/figures';
import { create } from './dom.js';
import { createView } from './vega-view.js';

export type Format = 'svg' | 'png';

const PNG_SCALE = 2;
const DOWNLOAD_GRACE_MS = 60_000;

export async function exportFigure({ name, spec }: Figure, format: Format): Promise<void> {
  // Only export needs Vega-Lite, so the page starts without it.
  const { compile } = await import('vega-lite');
  const view = createView(compile(spec).spec);
  try {
    const blob =
      format === 'svg'
        ? new Blob([await view.toSVG()], { type: 'image/svg+xml' })
        : await pngOf(await view.toCanvas(PNG_SCALE));
    const href = URL.createObjectURL(blob);
    create('a', { href, download: `${name}.${format}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE_MS);
  } finally {
    view.finalize();
  }
}

function pngOf(canvas: HTMLCanvasElement): Promise<Blob> {
  return new Promise((resolve, reject) => {
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error('The browser made no image.')),
    );
  });
}
