import type { Numerics, Problem } from '@hydrofront/solver';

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
  // Steps of second order halve when the tolerance is quartered.
  return { ...numerics, tolerance: tolerance / factor ** 2 };
}
