import type { UnitSystem } from '@hydrofront/io';
import type { ResultFolder } from '@hydrofront/io/node';
import type { Problem, SimulationResult } from '@hydrofront/solver';

/** Writes each figure as SVG and PNG until the signal aborts, and returns the names written. */
export async function writeFigures(
  folder: ResultFolder,
  problem: Problem,
  result: SimulationResult,
  units: UnitSystem,
  signal: AbortSignal,
): Promise<string[]> {
  // Loading Vega takes longer than most solves, so only a run that draws pays for it.
  const { buildFigures } = await import('@hydrofront/figures');
  const { renderFigure } = await import('@hydrofront/figures/node');

  const names = [];
  for (const figure of buildFigures([{ ...result, label: 'run' }], {
    title: problem.title,
    units,
  })) {
    if (signal.aborted) break;
    const { svg, png } = await renderFigure(figure);
    await folder.writeExtra({ [`${figure.name}.svg`]: svg, [`${figure.name}.png`]: png });
    names.push(figure.name);
  }
  return names;
}
