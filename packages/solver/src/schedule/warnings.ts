import type { Stage } from '../problem/problem.js';
import type { Warning } from '../result.js';
import type { Piece } from './pieces.js';
import type { Recording } from './recording.js';

const round = (value: number): number => Number(value.toPrecision(2));
const percent = (share: number): string => `${round(100 * share)}%`;

export function negativeRateWarnings(
  rows: readonly Stage[],
  recording: Recording,
  pieces: Piece[],
  volumeUnit: string,
): Warning[] {
  const negative = rows.filter(({ rate }) => rate < 0);
  if (negative.length === 0) return [];
  const lowest = negative.reduce((low, { rate }) => Math.min(low, rate), 0);
  const fate = pieces.some(({ rate }) => rate > 0)
    ? 'the pump rests there, and their volume is taken from the pumping beside them'
    : `the net volume is ${round(recording.volume(0, rows.length))} ${volumeUnit}, so nothing is pumped`;
  const message =
    `The rate is negative in ${negative.length} of ${rows.length} rows, down to ` +
    `${round(lowest)} ${volumeUnit}/s. Flowback is not modelled: ${fate}. ` +
    "If they are more than noise, check the meter's zero or set them to 0.";
  return [{ code: 'negative-rate', message, time: negative[0].from }];
}

export function mergeWarnings(
  rows: readonly Stage[],
  recording: Recording,
  pieces: Piece[],
): Warning[] {
  const { rates, durations } = recording;
  let [changed, pumped, largest, moved] = [0, 0, 0, 0];
  let time: number | undefined;
  for (const { first, end, rate } of pieces) {
    if (rate === 0) moved += Math.abs(recording.volume(first, end));
    for (let row = first; row < end; row++) {
      const change = Math.abs(rates[row] - rate);
      if (end > first + 1 && change > 1e-12 * rate) time ??= rows[row].from;
      if (rate === 0) continue;
      changed += change * durations[row];
      pumped += rate * durations[row];
      largest = Math.max(largest, change / rate);
    }
  }
  if (time === undefined || pumped === 0) return [];
  const rests =
    moved > 0
      ? ` Readings at rest became zero, which moved ${percent(moved / pumped)} of the volume.`
      : '';
  const message =
    `The schedule's ${rows.length} rows were merged into ${pieces.length} ` +
    `${pieces.length === 1 ? 'stage' : 'stages'} of the same total volume, where they differ by ` +
    `noise or within the tolerance. The rate while pumping changed by ` +
    `${percent(changed / pumped)} on average and ${percent(largest)} at most.${rests}`;
  return [{ code: 'schedule-merged', message, time }];
}
