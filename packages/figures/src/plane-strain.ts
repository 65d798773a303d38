import type { Run } from './run.js';

export function isPlaneStrain(run: Run | undefined): boolean {
  return run?.problem?.geometry === 'plane-strain';
}

/** What the run's `crackRadius` measures. */
export function sizeName(run: Run | undefined): string {
  return isPlaneStrain(run) ? 'Half-length' : 'Radius';
}

/** What the `radius` of the run's profiles measures. */
export function positionName(run: Run | undefined): string {
  return isPlaneStrain(run) ? 'Distance from the well' : 'Radius';
}

/**
 * The runs that can share axes with the first, and a caption that names any others. Plane strain
 * is per unit of height, so it shares none with another geometry.
 */
export function comparableRuns(given: readonly Run[]): { runs: Run[]; leftOut: string[] } {
  const fits = (run: Run): boolean => isPlaneStrain(run) === isPlaneStrain(given[0]);
  const others = given.filter((run) => !fits(run)).map(({ label }) => label);
  const caption = `Not drawn, since plane strain compares only with plane strain: ${others.join(', ')}.`;
  return { runs: given.filter(fits), leftOut: others.length > 0 ? [caption] : [] };
}
