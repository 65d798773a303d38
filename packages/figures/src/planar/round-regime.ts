import type { Plot } from '../chart/chart.js';
import { isPlaneStrain } from '../plane-strain.js';
import { regimeMapPlot } from '../plots/regime-map.js';
import type { Run } from '../run.js';
import { isLayered, isPlanar } from './shape.js';

/** The regimes are those of a round fracture, so layers and plane strain rule the map out. */
export function roundRegimePlot(runs: readonly Run[]): Plot | undefined {
  if (runs.some(isLayered) || runs.some(isPlaneStrain)) return undefined;
  // A planar run has no lag.
  return regimeMapPlot(
    runs.map((run) =>
      run.problem && isPlanar(run)
        ? { ...run, problem: { ...run.problem, model: { ...run.problem.model, lag: false } } }
        : run,
    ),
  );
}
