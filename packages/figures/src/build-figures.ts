import type { TopLevelSpec } from 'vega-lite';
import { layOutPage } from './chart/page.js';
import { FIELD, SI } from './chart/units.js';
import { frontsPlot } from './plots/fronts.js';
import { gFunctionPlot } from './plots/g-function.js';
import { openingPlot, pressurePlot } from './plots/profiles.js';
import { volumesPlot } from './plots/volumes.js';
import { wellPressurePlot } from './plots/well-pressure.js';
import type { Run } from './run.js';

export interface FigureOptions {
  /** The job's title, shown as plain text under each figure's heading. */
  title?: string;
  /** `si` by default. `field` draws in ft, in, psi, bbl, bpm and min. */
  units?: 'si' | 'field';
}

export interface Figure {
  /** Fit for a file name, such as `well-pressure`. */
  name: string;
  /** A Vega-Lite spec that holds its own data. */
  spec: TopLevelSpec;
}

const PLOTS = {
  fronts: frontsPlot,
  'well-pressure': wellPressurePlot,
  opening: openingPlot,
  pressure: pressurePlot,
  volumes: volumesPlot,
  'g-function': gFunctionPlot,
};

/**
 * The standard figures of one run, or of several together. A figure without data says so. `volumes`
 * is there only when some fluid is outside the fracture, and `g-function` only after a shut-in.
 */
export function buildFigures(runs: readonly Run[], options: FigureOptions = {}): Figure[] {
  const { title, units = 'si' } = options;
  if (!['si', 'field'].includes(units)) {
    throw new RangeError(`Unknown units "${units}". Use si or field.`);
  }
  if (new Set(runs.map((run) => run.label)).size < runs.length) {
    throw new RangeError('Two runs have the same label. Give each run its own.');
  }
  const cautions = runs.flatMap((run) =>
    cautionsOf(run).map((text) => (runs.length > 1 ? `${run.label}: ${text}` : text)),
  );
  return Object.entries(PLOTS).flatMap(([name, makePlot]) => {
    const plot = makePlot(runs, units === 'field' ? FIELD : SI);
    return plot ? [{ name, spec: layOutPage(plot, title, cautions) }] : [];
  });
}

function cautionsOf({ outcome, message, warnings }: Run): string[] {
  const stoppedEarly = outcome === 'failed' || outcome === 'aborted';
  return [
    ...(stoppedEarly ? [`Incomplete run. ${message}`] : []),
    ...warnings.map((warning) => `Warning: ${warning.message}`),
  ];
}
