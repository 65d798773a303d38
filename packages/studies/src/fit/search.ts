import { SingularValueDecomposition } from 'ml-matrix';
import { clamp, type Misfit, type Trial } from './misfit.js';
import { sumOfSquares } from './scatter.js';
import { measureSlopes, weightedMatrix, type Slopes } from './slopes.js';

export interface Minimum extends Trial {
  slopes: Slopes;
  converged: boolean;
}

const MOST_TRIALS = 100;
const LARGEST_RADIUS = 1.5;

/**
 * Levenberg and Marquardt's method, as a trust region within bounds. It comes close on one-sided
 * differences, and ends on central ones. It is written here since a solve is asynchronous, may
 * fail, and changes the weights, none of which ml-levenberg-marquardt allows.
 */
export async function minimize(misfit: Misfit, start: Trial): Promise<Minimum> {
  // A gain of 1 is a move of one standard error. A few residuals cannot add up to much more.
  const slack = Math.min(1, start.residuals.length / 20);
  let best = start;
  let slopes = await measureSlopes(misfit, best, false);
  let radius = 1;
  let isStuck = false;
  for (let trials = 0; trials < MOST_TRIALS; trials++) {
    const weights = misfit.weights(best.residuals);
    const stepWithin = linearModel(misfit, best, slopes, weights);
    const remaining = stepWithin(1).gain;
    if (isStuck || remaining < slack / 50) {
      if (slopes.isCentral) return { ...best, slopes, converged: remaining < 4 * slack };
      slopes = await measureSlopes(misfit, best, true);
      [radius, isStuck] = [1, false];
      continue;
    }

    const { step, gain } = stepWithin(radius);
    const point = best.point.map((x, i) => clamp(x + step[i], misfit.ranges[i]));
    const residuals = await misfit.residuals(point);
    const cost = (values: number[]): number => sumOfSquares(values.map((r, i) => r * weights[i]));
    const gained = residuals ? cost(best.residuals) - cost(residuals) : -Infinity;
    if (gained < gain / 4) radius = Math.hypot(...step) / 3;
    else if (gained > 0.7 * gain) radius = Math.min(LARGEST_RADIUS, 2 * radius);
    // What is left to gain is then lost in the noise of the model.
    isStuck = gained < slack / 100 && gain < slack / 10;
    if (!residuals || gained <= 0) {
      if (gain < slack || slopes.point === best.point) continue;
    } else {
      best = { point, residuals };
      if (point.every((x, i) => Math.abs(x - slopes.point[i]) < slopes.widths[i] / 2)) continue;
    }
    slopes = await measureSlopes(misfit, best, slopes.isCentral);
  }
  return { ...best, slopes, converged: false };
}

/** Gives the best step no longer than a radius, and the fall in the misfit that it promises. */
function linearModel(
  { ranges }: Misfit,
  { point, residuals }: Trial,
  { columns }: Slopes,
  weights: number[],
): (radius: number) => { step: number[]; gain: number } {
  const downhill = columns.map((column) =>
    column.reduce((sum, slope, i) => sum - slope * residuals[i] * weights[i] ** 2, 0),
  );
  const isHeld = (j: number): boolean =>
    downhill[j] > 0 ? point[j] >= ranges[j].upper : point[j] <= ranges[j].lower;
  const free = columns.map((column, j) => (isHeld(j) ? column.map(() => 0) : column));
  const svd = new SingularValueDecomposition(weightedMatrix(free, weights));
  const sizes = svd.diagonal;
  const along = sizes.map((_, k) =>
    residuals.reduce((sum, r, i) => sum - svd.leftSingularVectors.get(i, k) * r * weights[i], 0),
  );
  const damped = (damping: number): number[] =>
    sizes.map((size, k) => (size * along[k]) / (size * size + damping));

  return (radius) => {
    let damping = 1e-9;
    while (Math.hypot(...damped(damping)) > radius) damping *= 1.2;
    const moves = damped(damping);
    return {
      step: point.map((_, j) =>
        isHeld(j)
          ? 0
          : moves.reduce((sum, move, k) => sum + svd.rightSingularVectors.get(j, k) * move, 0),
      ),
      gain: sumOfSquares(along) - sumOfSquares(along.map((part, k) => part - sizes[k] * moves[k])),
    };
  };
}
