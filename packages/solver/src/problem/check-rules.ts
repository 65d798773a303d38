import type { Report } from './check-values.js';
import type { Parts } from './parts.js';
import type { Problem } from './problem.js';

type Draft<T> = T extends object ? { [Key in keyof T]?: Draft<T[Key]> } : T;

/** A problem in which whatever failed its own check is undefined. A rule skips such values. */
export type DraftProblem = Draft<Problem>;

export type Rule = (problem: DraftProblem, report: Report, parts: Parts) => void;

const crackIsBounded: Rule = ({ rock, model }, report, { laws = [] }) => {
  // These laws may resist without the rock's toughness.
  if (laws.length > 0 || model?.crackFront?.type === 'rising-toughness') return;
  if (model?.lag === false || rock?.toughness !== 0 || rock.confiningStress !== 0) return;
  report(
    ['rock', 'toughness'],
    'With a lag, zero toughness and zero confining stress leave nothing to stop the crack.',
    'Make one of them positive, or set model.lag: false.',
  );
};

const fluidIsInsideNotch: Rule = ({ initial: { crackRadius, fluidRadius } = {} }, report) => {
  if (!exceeds(fluidRadius, crackRadius)) return;
  report(
    ['initial', 'fluidRadius'],
    `The fluid (${fluidRadius} m) reaches beyond the crack (${crackRadius} m).`,
    'Make it at most initial.crackRadius.',
  );
};

const notchIsFullWithoutLag: Rule = ({ initial, model }, report) => {
  if (model?.lag !== false || !exceeds(initial?.crackRadius, initial?.fluidRadius)) return;
  report(
    ['initial', 'fluidRadius'],
    'Without a lag, the fluid must start at the crack tip.',
    'Make it equal to initial.crackRadius, or set model.lag: true.',
  );
};

const scheduleIsSorted: Rule = ({ injection }, report) => {
  const starts = injection?.schedule?.map((stage) => stage?.from) ?? [];
  for (const index of indicesOutOfOrder(starts)) {
    report(
      ['injection', 'schedule', index, 'from'],
      `${starts[index]} s is not after the stage before it, at ${starts[index - 1]} s.`,
      'List the stages in order of time, each time once.',
    );
  }
};

const pointStartIsPumped: Rule = ({ initial, injection, time }, report) => {
  if (initial || !injection?.schedule) return;
  const end = time?.end ?? Infinity;
  if (injection.schedule.some((stage) => stage?.rate !== 0 && (stage?.from ?? 0) < end)) return;
  report(
    ['injection', 'schedule'],
    'Nothing is pumped before the end, so no fracture forms.',
    'Give a positive rate before time.end, or a notch under initial.',
  );
};

const outputsAreSorted: Rule = ({ time: { outputs = [] } = {} }, report) => {
  for (const index of indicesOutOfOrder(outputs)) {
    report(
      ['time', 'outputs', index],
      `${outputs[index]} s is not after the output before it, at ${outputs[index - 1]} s.`,
      'List the outputs in order of time, each time once.',
    );
  }
};

const outputsAreWithinRun: Rule = ({ time: { outputs = [], end } = {} }, report) => {
  outputs.forEach((output, index) => {
    if (!exceeds(output, end)) return;
    report(
      ['time', 'outputs', index],
      `${output} s is after the end of the run, at ${end} s.`,
      'Remove it, or extend time.end.',
    );
  });
};

const cutSourceHasNotch: Rule = ({ initial, injection: { source } = {} }, report) => {
  if (initial || source?.type !== 'gaussian' || source.normalize !== false) return;
  report(
    ['injection', 'source', 'normalize'],
    'A fracture that starts from a point has no wet area, so all the supply would be dropped.',
    'Give a notch under initial, or set normalize: true.',
  );
};

const wellRadiusHasPointSource: Rule = ({ injection }, report) => {
  if (injection?.wellRadius === undefined || injection.source?.type !== 'gaussian') return;
  report(
    ['injection', 'wellRadius'],
    'Has no effect with a gaussian source, whose well pressure is the mean over the source.',
    'Remove it, or use a point source.',
  );
};

/** The rules that tie one value to another. */
export const RULES: readonly Rule[] = [
  crackIsBounded,
  fluidIsInsideNotch,
  notchIsFullWithoutLag,
  scheduleIsSorted,
  pointStartIsPumped,
  outputsAreSorted,
  outputsAreWithinRun,
  cutSourceHasNotch,
  wellRadiusHasPointSource,
];

function exceeds(value: number | undefined, limit: number | undefined): boolean {
  return value !== undefined && limit !== undefined && value > limit;
}

function indicesOutOfOrder(times: readonly (number | undefined)[]): number[] {
  return times.flatMap((time, index) => {
    const previous = times[index - 1];
    return time !== undefined && previous !== undefined && time <= previous ? [index] : [];
  });
}
