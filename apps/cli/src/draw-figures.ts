import { setImmediate as nextTurn } from 'node:timers/promises';
import type { FigureOptions } from '@hydrofront/figures';
import type { Images } from '@hydrofront/figures/node';
import type { Run } from '@hydrofront/io';

export interface LabelledRun extends Run {
  label: string;
}

export interface DrawnFigure extends Images {
  name: string;
}

/** Draws each figure of the runs in turn, until the signal aborts. */
export async function* drawFigures(
  runs: readonly LabelledRun[],
  options: FigureOptions,
  signal: AbortSignal,
): AsyncGenerator<DrawnFigure> {
  // Loading Vega takes longer than most solves, so only a command that draws pays for it.
  const { buildFigures } = await import('@hydrofront/figures');
  const { renderFigure } = await import('@hydrofront/figures/node');

  const drawable = runs.map(({ label, problem, result }) => ({ ...result, label, problem }));
  for (const figure of buildFigures(drawable, options)) {
    if (signal.aborted) return;
    yield { name: figure.name, ...(await renderFigure(figure)) };
    // Drawing never waits for the system, so Ctrl-C would not be heard.
    await nextTurn();
  }
}

/** The contents of each figure's SVG and PNG, by file name. */
export function figureFiles(figures: readonly DrawnFigure[]): Record<string, string | Uint8Array> {
  return Object.fromEntries(
    figures.flatMap(({ name, svg, png }): [string, string | Uint8Array][] => [
      [`${name}.svg`, svg],
      [`${name}.png`, png],
    ]),
  );
}
