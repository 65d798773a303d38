import type { Stage } from '../problem/problem.js';
import type { Warning } from '../result.js';
import { findLevels } from './levels.js';
import { joinLevels, unfeltChange } from './pieces.js';
import { Recording } from './recording.js';
import { moveRestVolume } from './rest-volume.js';
import { mergeWarnings, negativeRateWarnings } from './warnings.js';

/** Up to this many changes of rate are cheap to follow, and are taken as meant. */
const MOST_TYPED_STAGES = 50;

export interface MergeOptions {
  tolerance: number;
  rampTime: number;
  /** Rows from this time on play no part. Without it, the last row lasts as long as a mean one. */
  end?: number;
}

/** Few stages, none negative, with the rows' volume. The solver restarts at every stage. */
export function mergeSchedule(
  schedule: readonly Stage[],
  { tolerance, rampTime, end }: MergeOptions,
  volumeUnit = 'm³',
): { stages: readonly Stage[]; warnings: Warning[] } {
  const rows = end === undefined ? schedule : schedule.filter(({ from }) => from < end);
  const changes = (stages: readonly Stage[]): number =>
    stages.reduce((sum, { rate }, i) => sum + Number(i === 0 || rate !== stages[i - 1].rate), 0);
  const typed = changes(rows) <= MOST_TYPED_STAGES;
  if (typed && rows.every(({ rate }) => rate >= 0)) {
    return { stages: schedule.every(({ rate }) => rate >= 0) ? schedule : rows, warnings: [] };
  }

  const last = rows[rows.length - 1].from;
  const meanRow = (last - rows[0].from) / (rows.length - 1) || 1;
  const recording = new Recording(rows, end ?? last + meanRow, rampTime);
  const levels = findLevels(recording);
  const pieces = joinLevels(recording, levels, typed ? 0 : tolerance);
  moveRestVolume(pieces, recording, unfeltChange(tolerance));
  return {
    stages: pieces.map(({ first, rate }) => ({ from: rows[first].from, rate })),
    warnings: [
      ...negativeRateWarnings(rows, recording, pieces, volumeUnit),
      ...mergeWarnings(rows, recording, pieces),
    ],
  };
}
