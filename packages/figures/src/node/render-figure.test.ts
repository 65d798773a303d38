import { Resvg } from '@resvg/resvg-js';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { buildFigures, type FigureOptions, type Run } from '../index.js';
import { sampleMinifrac, sampleRow, sampleRun } from '../testing/sample-run.js';
import { fontsFor } from './fonts.js';
import { renderFigure, type Images } from './index.js';

// Vega and Vega-Lite report a faulty spec on the console, and draw something all the same.
const complaints = vi.fn();
beforeEach(() => {
  complaints.mockClear();
  vi.spyOn(console, 'warn').mockImplementation(complaints);
  vi.spyOn(console, 'error').mockImplementation(complaints);
});
afterEach(() => expect(complaints.mock.calls).toEqual([]));

function renderAll(runs: Run[], options?: FigureOptions): Promise<Images[]> {
  return Promise.all(buildFigures(runs, options).map(renderFigure));
}

const failed = {
  outcome: 'failed',
  message: 'Newton diverged.',
  profiles: [],
} satisfies Partial<Run>;

it.each<[string, Run[]]>([
  ['a plain run', [sampleRun([1, 2, 3])]],
  ['a run over many decades', [sampleRun([1e-6, 1e-2, 1e3, 1e8])]],
  ['two runs', [sampleRun([1, 2]), sampleRun([1, 3], { label: 'the "other"' })]],
  ['a failed run with no row', [sampleRun([1], { ...failed, history: [] })]],
  ['a failed run with one row', [sampleRun([1], { ...failed, history: [sampleRow(1e-9)] })]],
  ['a notch alone', [sampleRun([1], { ...failed, history: [{ ...sampleRow(1), time: 0 }] })]],
])('draws %s', async (_, runs) => {
  const images = await renderAll(runs);
  expect(images).toHaveLength(4);
  for (const { svg, png } of images) {
    expect(svg).not.toMatch(/NaN|Infinity|undefined/);
    expect(Buffer.from(png.subarray(1, 4)).toString()).toBe('PNG');
  }
});

it('draws a minifrac beside a plain run, in oilfield units', async () => {
  const runs = [sampleMinifrac(), sampleRun([100], { label: 'plain' })];
  const images = await renderAll(runs, { units: 'field' });
  expect(images).toHaveLength(6);
  for (const { svg } of images) expect(svg).not.toMatch(/NaN|Infinity|undefined/);
});

it('shows warnings and the cause of a failure on every figure', async () => {
  const warnings = [{ code: 'turbulent', message: 'The flow is turbulent.' }];
  for (const { svg } of await renderAll([sampleRun([1], { ...failed, warnings })])) {
    expect(svg).toContain('Warning: The flow is turbulent.');
    expect(svg).toContain('Incomplete run. Newton diverged.');
  }
});

it('keeps markup and control characters in a title as text', async () => {
  const [figure] = buildFigures([sampleRun([1])], { title: '<script>a&b</script>\u001b"x"' });
  const { svg } = await renderFigure(figure);
  expect(svg).toContain('&lt;script&gt;a&amp;b&lt;/script&gt; "x"');
  expect(svg).not.toContain('<script');
});

it('draws text with its own font, and clips none of it', async () => {
  const warnings = [{ code: 'wide', message: 'W'.repeat(300) }];
  const [figure] = buildFigures([sampleRun([1], { warnings, history: [] })]);
  const { svg } = await renderFigure(figure);
  const font = fontsFor(svg);
  const { width, pixels } = new Resvg(svg, { font }).render();
  const inkedColumns = new Set<number>();
  for (let pixel = 0; pixel < pixels.length / 4; pixel++) {
    if (pixels[4 * pixel + 1] < 128) inkedColumns.add(pixel % width);
  }

  expect(font?.loadSystemFonts).toBe(false);
  expect(inkedColumns.size).toBeGreaterThan(width / 2);
  expect(width - Math.max(...inkedColumns)).toBeGreaterThan(10);
  expect(width - Math.max(...inkedColumns)).toBeLessThan(30);
});

it('refuses runs that cannot be told apart', () => {
  expect(() => buildFigures([sampleRun([1]), sampleRun([2])])).toThrow('same label');
});
