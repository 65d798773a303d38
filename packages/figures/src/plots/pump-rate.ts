import { extentOf, linearAxis, type Axis } from '../chart/axis.js';
import type { Chart, Point } from '../chart/chart.js';
import { categoryColour } from '../chart/theme.js';
import type { UnitSystem } from '../chart/units.js';
import type { Run } from '../run.js';

/** The pump's rate against time. There is no chart when every run holds one rate. */
export function pumpRateChart(runs: readonly Run[], x: Axis, units: UnitSystem): Chart | undefined {
  const steps = runs.map((run) => stepsOf(run, x.min));
  const ranges = steps.map((points) => extentOf(points.map(({ y }) => y)));
  if (ranges.every(({ min, max }) => min === max)) return undefined;

  const top = extentOf(ranges.map(({ max }) => max)).max;
  const y = linearAxis('Pump rate', units.rate, { min: 0, max: top }, 0.08);
  return {
    x,
    columns: ['injectionRate'],
    y: { ...y, min: -0.05 * top },
    curves: runs.map(({ label }, i) => ({ label, colour: categoryColour(i), points: steps[i] })),
  };
}

/** A row gives the rate of the step that ends on it, so each rate is drawn back to the row before. */
function stepsOf({ history, problem }: Run, start: number): Point[] {
  const rampTime = problem?.injection.rampTime;
  const ramp = (time: number): number => (rampTime ? -Math.expm1(-time / rampTime) : 1);
  return history.flatMap(({ time, injectionRate: y }, index) => {
    if (time <= start) return [];
    const from = Math.max(history[index - 1]?.time ?? time, start);
    return [
      { x: from, y: y && y * (ramp(from) / ramp(time)) },
      { x: time, y },
    ];
  });
}
