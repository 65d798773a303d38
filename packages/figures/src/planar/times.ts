import { categoryColour } from '../chart/theme.js';
import type { Trace } from '../plots/profiles.js';
import type { Run } from '../run.js';
import { hasFront } from './shape.js';

export const NO_FRONT = 'There is nothing to draw: no output time has a fracture.';

function allTimes(runs: readonly Run[]): number[] {
  const profiles = runs.flatMap((run) => run.profiles.filter(hasFront));
  return [...new Set(profiles.map(({ time }) => time))];
}

/** The output times with a front: those that all the runs share, if there are any. */
export function outputTimes(runs: readonly Run[]): number[] {
  const times = allTimes(runs);
  const shared = times.filter((time) => tracesAt(runs, time).length === runs.length);
  return shared.length > 0 ? shared : times;
}

export function tracesAt(runs: readonly Run[], time: number): Trace[] {
  return runs.flatMap(({ label, profiles }, index) => {
    const profile = profiles.find((candidate) => candidate.time === time);
    return profile && hasFront(profile) ? [{ profile, label, colour: categoryColour(index) }] : [];
  });
}

/** Says how many output times are left out, if any are. */
export function shownCaption(runs: readonly Run[], shown: readonly number[]): string {
  const total = new Set(runs.flatMap((run) => run.profiles.map(({ time }) => time))).size;
  if (shown.length === total) return '';
  const empty = total - allTimes(runs).length;
  return `Output times shown: ${shown.length} of ${total}${empty > 0 ? `; ${empty} with no fracture` : ''}.`;
}
