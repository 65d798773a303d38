import type { TopLevelSpec } from 'vega-lite';
import { layOutPage } from './chart/page.js';
import { frontsPlot } from './plots/fronts.js';
import { openingPlot, pressurePlot } from './plots/profiles.js';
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
};

/** The standard figures of one run, or of several together. A figure without data says so. */
export function buildFigures(runs: readonly Run[], options: FigureOptions = {}): Figure[] {
  if (new Set(runs.map((run) => run.label)).size < runs.length) {
    throw new RangeError('Two runs have the same label. Give each run its own.');
  }
  const cautions = runs.flatMap((run) =>
    cautionsOf(run).map((text) => (runs.length > 1 ? `${run.label}: ${text}` : text)),
  );
  return Object.entries(PLOTS).map(([name, plot]) => ({
    name,
    spec: layOutPage(plot(runs), options.title, cautions),
  }));
}

function cautionsOf({ outcome, message, warnings }: Run): string[] {
  const stoppedEarly = outcome === 'failed' || outcome === 'aborted';
  return [
    ...(stoppedEarly ? [`Incomplete run. ${message}`] : []),
    ...warnings.map((warning) => `Warning: ${warning.message}`),
  ];
}
