import jStat from 'jstat';
import { SingularValueDecomposition } from 'ml-matrix';
import { sumOfSquares } from './scatter.js';
import { weightedMatrix, type Slopes } from './slopes.js';

export interface Uncertainty {
  /** Half of each coordinate's 95% interval; infinite where only noise was measured. */
  halfWidths: number[];
  correlations: number[][];
}

/** A coordinate with this much part in a direction that has no effect cannot be known. */
const PART_IN_BLIND_DIRECTION = 0.05;

/** Linearized about the best fit, with Student's t for `freedom` degrees. */
export function estimateUncertainty(
  { columns, widths }: Slopes,
  weights: readonly number[],
  noise: number,
  freedom: number,
): Uncertainty {
  // As differences, all columns carry the same noise, which must not pass for information.
  const differences = columns.map((column, j) => column.map((slope) => slope * widths[j]));
  const svd = new SingularValueDecomposition(weightedMatrix(differences, weights));
  const blindBelow = 2 * noise * Math.sqrt(sumOfSquares(weights));
  const sizes = svd.diagonal;
  const directions = svd.rightSingularVectors.to2DArray();

  const spreads = directions.map((parts, j) =>
    parts.map((part, k) => (widths[j] * part) / Math.max(sizes[k], blindBelow)),
  );
  const errors = spreads.map((spread) => Math.hypot(...spread));
  const isBlind = (j: number): boolean =>
    sizes.some(
      (size, k) => size < blindBelow && Math.abs(directions[j][k]) > PART_IN_BLIND_DIRECTION,
    );
  const quantile = jStat.studentt.inv(0.975, freedom);
  return {
    halfWidths: errors.map((error, j) => (isBlind(j) ? Infinity : quantile * error)),
    correlations: spreads.map((one, i) =>
      spreads.map((other, j) =>
        i === j
          ? 1
          : one.reduce((sum, part, k) => sum + part * other[k], 0) / (errors[i] * errors[j]),
      ),
    ),
  };
}
