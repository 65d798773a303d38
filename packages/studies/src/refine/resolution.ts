import type { Numerics, Problem } from '@hydrofront/solver';

/** Looser tolerances share this one's mesh, and often its every step. */
export const LOOSEST_DISTINCT_TOLERANCE = 1e-2;

/** The problem's numerics with steps or cells halved `halvings` times; doubled if that is negative. */
export function refinedNumerics({ geometry, numerics = {} }: Problem, halvings: number): Numerics {
  const factor = 2 ** halvings;
  if (geometry === 'planar') {
    const { cellSize, cellsAcross = 40 } = numerics;
    return cellSize === undefined
      ? { ...numerics, cellsAcross: Math.round(cellsAcross * factor) }
      : { ...numerics, cellSize: cellSize / factor };
  }
  const { elements, timeStep, tolerance = 1e-3 } = numerics;
  if (elements !== undefined && timeStep !== undefined) {
    return { ...numerics, elements: Math.round(elements * factor), timeStep: timeStep / factor };
  }
  const from = halvings > 0 ? Math.min(tolerance, LOOSEST_DISTINCT_TOLERANCE) : tolerance;
  // Steps of second order halve when the tolerance is quartered.
  return { ...numerics, tolerance: from / factor ** 2 };
}
