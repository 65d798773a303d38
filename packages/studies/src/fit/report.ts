import type { Warning } from '@hydrofront/solver';
import type { CaseMisfit, Solved } from './case-misfit.js';
import type { ColumnResiduals, FitReport, FitResult, FittedParameter } from './fit-result.js';
import { runsInStreaks } from './scatter.js';
import type { Slopes } from './slopes.js';
import { estimateUncertainty } from './uncertainty.js';
import type { Unknown } from './unknowns.js';

/** Past a factor of two either way, a linearized interval means little. */
const WIDEST_HALF_WIDTH = Math.LN2;

export function reportConverged(
  misfit: CaseMisfit,
  solved: Solved,
  slopes: Slopes,
  warnings: Warning[],
): FitResult {
  const { ranges: unknowns, noise, counts } = misfit;
  const { point, residuals } = solved;
  // The least known scatter sets the quantile, which errs on the wide side.
  const freedoms = misfit.scatter(residuals).map(({ freedom }) => freedom);
  const freedom = Math.min(residuals.length - unknowns.length, ...freedoms);
  const weights = misfit.weights(residuals);
  const { halfWidths, correlations } = estimateUncertainty(slopes, weights, noise, freedom);
  const parameters = unknowns.map((unknown, i) => toParameter(unknown, point[i], halfWidths[i]));
  return assemble(misfit, solved, {
    outcome: 'converged',
    message: `Converged after ${counts.solves} solves.`,
    warnings: [
      ...warnings,
      ...unknowns.flatMap((unknown, i) => inputWarnings(unknown, point[i], parameters[i])),
      ...columnWarnings(misfit, residuals),
    ],
    parameters: byKey(unknowns, parameters),
    correlations: byKey(
      unknowns,
      correlations.map((row) => byKey(unknowns, row)),
    ),
  });
}

export function reportUnfinished(
  misfit: CaseMisfit,
  outcome: 'failed' | 'aborted',
  message: string,
  warnings: Warning[],
): FitResult {
  const { ranges: unknowns, closest } = misfit;
  const values = unknowns.map((unknown, i) =>
    toParameter(unknown, closest?.point[i] ?? 0, Infinity),
  );
  const parameters = byKey(unknowns, values);
  return assemble(misfit, closest, { outcome, message, warnings, parameters, correlations: {} });
}

function assemble(
  misfit: CaseMisfit,
  solved: Solved | undefined,
  findings: Omit<FitReport, 'formatVersion' | 'residuals' | 'counts'>,
): FitResult {
  const { counts, firstFailure } = misfit;
  const warnings = [...findings.warnings, ...(solved?.result.warnings ?? [])];
  if (solved && counts.failedSolves > 0) {
    const message = `${counts.failedSolves} of ${counts.solves} trials could not be solved, and were passed over. The first: ${firstFailure}`;
    warnings.push({ code: 'failed-trials', message });
  }
  if (solved?.result.outcome === 'reached-wall') {
    const message = `The fitted run ends before the data does, so later values were compared with its last state, and may bias the fit. Cut the data there, or try other guesses. ${solved.result.message}`;
    warnings.push({ code: 'past-wall', message });
  }
  const residuals = solved ? residualsOf(misfit, solved) : {};
  return {
    report: { formatVersion: 1, ...findings, warnings, counts, residuals },
    run: solved && { problem: solved.problem, result: solved.result },
  };
}

function byKey<Value>(unknowns: readonly Unknown[], values: Value[]): Record<string, Value> {
  return Object.fromEntries(unknowns.map(({ input }, i) => [input.key, values[i]]));
}

function toParameter(unknown: Unknown, at: number, halfWidth: number): FittedParameter {
  const { input, guess, scale, min, max } = unknown;
  const determined = halfWidth < WIDEST_HALF_WIDTH;
  const high = determined ? unknown.valueAt(at + halfWidth) : max;
  return {
    value: unknown.valueAt(at),
    low: determined ? unknown.valueAt(at - halfWidth) : min,
    high: Number.isFinite(high) ? high : null,
    determined,
    unit: input.unit,
    guess,
    scale,
  };
}

function inputWarnings(
  { input: { key }, lower, upper }: Unknown,
  at: number,
  { determined }: FittedParameter,
): Warning[] {
  if (!determined) {
    const message = `The data cannot determine ${key}: its effect is too small to see, or other free inputs can make up for it. Do not use its value. Hold it fixed, or measure something else.`;
    return [{ code: 'not-determined', message }];
  }
  if (at > lower && at < upper) return [];
  const message = `${key} ended on its ${at > lower ? 'upper' : 'lower'} bound, so the best fit may lie beyond, and the intervals do not hold.`;
  return [{ code: 'at-bound', message }];
}

function columnWarnings(misfit: CaseMisfit, residuals: number[]): Warning[] {
  const columns = misfit.bySeries(residuals);
  return misfit.scatter(residuals).flatMap(({ basis, deviation }, i): Warning[] => {
    const { name } = misfit.series[i];
    if (basis === 'assumed') {
      const message = `${name} has too few values to show its scatter, so ${100 * deviation}% is assumed.`;
      return [{ code: 'assumed-scatter', message }];
    }
    if (basis === 'floor' || !runsInStreaks(columns[i])) return [];
    const message = `The residuals of ${name} run in streaks, so the model misses something in the data, and the intervals are too narrow.`;
    return [{ code: 'systematic-misfit', message }];
  });
}

function residualsOf(misfit: CaseMisfit, solved: Solved): Record<string, ColumnResiduals> {
  const scatter = misfit.scatter(solved.residuals);
  return Object.fromEntries(
    misfit.series.map(({ name, time, measured, isRelative, scale }, i) => [
      name,
      {
        weighting: isRelative ? 'relative' : 'absolute',
        scatter: scatter[i].deviation * (isRelative ? 1 : scale),
        time,
        measured,
        residual: measured.map((value, row) => value - solved.fitted[i][row]),
      },
    ]),
  );
}
