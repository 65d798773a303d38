import type { LabelledRun } from '../draw-figures.js';

/** Each run's warnings, after the cause of an early end if it had one. */
export function cautionsOf(runs: readonly LabelledRun[]): string[] {
  return runs.flatMap(({ label, result: { outcome, message, warnings } }) =>
    [
      ...(outcome === 'failed' || outcome === 'aborted' ? [`Incomplete run. ${message}`] : []),
      ...(outcome === 'reached-wall' ? [message] : []),
      ...warnings.map((warning) => warning.message),
    ].map((text) => (runs.length > 1 ? `${label}: ${text}` : text)),
  );
}
