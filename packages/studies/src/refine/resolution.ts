import type { Numerics, Problem } from '@hydrofront/solver';

/** The problem's numerics with steps halved `halvings` times; doubled if that is negative. */
export function refinedNumerics({ numerics = {} }: Problem, halvings: number): Numerics {
  const factor = 2 ** halvings;
  const { elements, timeStep, tolerance = 1e-3 } = numerics;
  if (elements !== undefined && timeStep !== undefined) {
    return { ...numerics, elements: Math.round(elements * factor), timeStep: timeStep / factor };
  }
  // Steps of second order halve when the tolerance is quartered.
  return { ...numerics, tolerance: tolerance / factor ** 2 };
}
