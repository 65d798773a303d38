// `pnpm bench`: the error and the cost of each reference case, with default numerics.
import { simulate } from '@hydrofront/solver';
import { deviations, loadReference } from '../verification/reference-cases.js';

const NAMES = [
  'benchmark-compliant',
  'benchmark-medium',
  'benchmark-stiff',
  'large-lag',
  'lag-to-toughness',
  'no-lag-transition',
  'viscous-front',
];

const rows = [];
for (const name of NAMES) {
  const reference = loadReference(name);
  const result = await simulate(reference.problem);
  rows.push({
    case: name,
    error: deviations(reference, result)[0].error.toExponential(1),
    ...result.counts,
    ms: Math.round(1000 * result.solveSeconds),
    warnings: result.warnings.map(({ code }) => code).join(),
  });
}
console.table(rows);
