import type { Rule } from './check-rules.js';
import { accepting, finiteNumber, isRecord, section, type Check } from './check-values.js';

const MAX_STAGES = 2_000_000;
/** A recorded schedule can have one fault a million times over. */
const MAX_REPORTS = 20;
/** Negative rates count as a meter's noise up to this share of the volume pumped. */
const MAX_FLOWBACK = 0.01;

const stages = accepting(
  (value) => Array.isArray(value) && value.length >= 1 && value.length <= MAX_STAGES,
  `a list of 1 to ${MAX_STAGES} entries`,
  'Give a list within that limit.',
);

const stage = section({
  from: finiteNumber((time) => time >= 0, 'of at least 0', 'Count time from the start of the run.'),
  rate: accepting(Number.isFinite, 'a finite number', 'Use 0 for a shut-in.'),
});

/** What `stage` accepts, found without its cost. */
function isPlainStage(value: unknown): boolean {
  if (!isRecord(value)) return false;
  for (const key in value) if (key !== 'from' && key !== 'rate') return false;
  return Number.isFinite(value.from) && Number(value.from) >= 0 && Number.isFinite(value.rate);
}

export const checkSchedule: Check = (value, path, report) => {
  const entries = (stages(value, path, report) as unknown[] | undefined)?.slice();
  if (!entries) return undefined;
  let faults = 0;
  for (let index = 0; index < entries.length; index++) {
    if (isPlainStage(entries[index])) continue;
    const isListed = faults < MAX_REPORTS;
    entries[index] = !isListed
      ? undefined
      : stage(entries[index], [...path, index], (...issue) => {
          faults++;
          report(...issue);
        });
  }
  return entries;
};

const scheduleIsSorted: Rule = ({ injection: { schedule = [] } = {} }, report) => {
  for (let index = 1, faults = 0; index < schedule.length && faults < MAX_REPORTS; index++) {
    const start = schedule[index]?.from;
    const previous = schedule[index - 1]?.from;
    if (start === undefined || previous === undefined || start > previous) continue;
    faults++;
    report(
      ['injection', 'schedule', index, 'from'],
      `${start} s is not after the stage before it, at ${previous} s.`,
      'List the stages in order of time, each time once.',
    );
  }
};

const flowbackIsNoise: Rule = ({ geometry, injection: { schedule = [] } = {}, time }, report) => {
  const end = time?.end;
  if (end === undefined) return;
  let pumped = 0;
  let returned = 0;
  let worst = 0;
  let lowestRate = 0;
  for (let index = 0; index < schedule.length; index++) {
    const { from, rate } = schedule[index] ?? {};
    if (from === undefined || rate === undefined) return;
    const volume = rate * Math.max(0, Math.min(end, schedule[index + 1]?.from ?? end) - from);
    if (volume > 0) pumped += volume;
    else returned -= volume;
    if (volume < 0 && rate < lowestRate) [worst, lowestRate] = [index, rate];
  }
  if (returned <= MAX_FLOWBACK * pumped) return;
  const unit = geometry === 'plane-strain' ? 'm^2' : 'm^3';
  const [back, forth] = [returned, pumped].map((volume) => Number(volume.toPrecision(3)));
  report(
    ['injection', 'schedule', worst, 'rate'],
    `Negative rates take back ${back} ${unit} of the ${forth} ${unit} pumped, and at most ${100 * MAX_FLOWBACK}% counts as noise.`,
    'Flowback is not modelled; use 0 for a shut-in.',
  );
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

export const SCHEDULE_RULES: readonly Rule[] = [
  scheduleIsSorted,
  flowbackIsNoise,
  pointStartIsPumped,
];
