import type { DraftProblem, Rule } from './check-rules.js';
import { rockAtWell } from './rock-at-well.js';

/** Whether fluid has somewhere to go at the first instant: a wet, open notch, or the well. */
export function startsWithRoom({ initial, injection }: DraftProblem): boolean {
  if (!initial) return false;
  const isDryOrShut = initial.fluidRadius === 0 || (initial.netPressure ?? 1) <= 0;
  return !isDryOrShut || Boolean(injection?.wellboreStorage);
}

const notchPressureIsAbsolute: Rule = ({ initial, rock = {} }, report) => {
  const stress = rockAtWell(rock).confiningStress;
  if (stress === undefined || (initial?.netPressure ?? 0) >= -stress) return;
  report(
    ['initial', 'netPressure'],
    'Is below minus the confining stress, so the absolute pressure would be negative.',
    `Give at least ${-stress} Pa.`,
  );
};

const storageHasWell: Rule = ({ geometry, initial, injection = {} }, report, parts) => {
  const { wellboreStorage, wellRadius, source } = injection;
  if (!wellboreStorage || geometry === 'planar') return;
  const isPoint = parts.source ? !parts.source.density : !source || source.type === 'point';
  if (!initial) {
    report(
      ['injection', 'wellboreStorage'],
      'Needs a notch, since a start from a point has an infinite pressure.',
      'Give a notch under initial, or remove the storage.',
    );
  }
  if (!isPoint) return;
  if (wellRadius === undefined) {
    // The pressure at a line source is finite.
    if (geometry === 'plane-strain') return;
    report(
      ['injection', 'wellRadius'],
      'Storage on a point source needs the radius at which the pressure is that of the well.',
      'Give a positive radius, below initial.fluidRadius.',
    );
  } else if ((initial?.fluidRadius ?? Infinity) <= wellRadius) {
    report(
      ['initial', 'fluidRadius'],
      `With storage on a point source, the fluid must start beyond the well (${wellRadius} m).`,
      'Make it larger than injection.wellRadius, or use a gaussian source.',
    );
  }
};

const cutSourceHasRoom: Rule = (problem, report) => {
  const source = problem.injection?.source;
  if (source?.type !== 'gaussian' || source.normalize !== false || startsWithRoom(problem)) return;
  report(
    ['injection', 'source', 'normalize'],
    'The fracture starts with no open wet area, so all the supply would be dropped.',
    'Give a notch that holds fluid under initial, or a notch and wellboreStorage, or set normalize: true.',
  );
};

/** The rules on how a fracture starts. */
export const START_RULES: readonly Rule[] = [
  notchPressureIsAbsolute,
  storageHasWell,
  cutSourceHasRoom,
];
