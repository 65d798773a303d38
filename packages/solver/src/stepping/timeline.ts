import type { TimeSpan } from '../problem/problem.js';
import { type Pump, SAME_TIME } from '../pump.js';

/** A time that a step must end on. */
export interface Stop {
  time: number;
  /** The output times at this instant: more than one if they differ by round-off alone. */
  outputs: number[];
  rateJumps: boolean;
}

export function planStops(span: TimeSpan, pump: Pump): Stop[] {
  const outputs = span.outputs ?? [1, 2, 3, 4, 5].map((fifth) => span.end * (fifth / 5));
  const marks: Stop[] = [
    ...outputs.map((time) => ({ time, outputs: [time], rateJumps: false })),
    ...pump.stages
      .filter(({ from }) => from > 0 && from < span.end)
      .map(({ from }) => ({ time: from, outputs: [], rateJumps: true })),
    { time: span.end, outputs: [], rateJumps: false },
  ].sort((a, b) => a.time - b.time);
  const stops: Stop[] = [];
  for (const mark of marks) {
    const last = stops.at(-1);
    if (!last || mark.time > last.time * (1 + SAME_TIME)) {
      stops.push(mark);
      continue;
    }
    last.outputs.push(...mark.outputs);
    last.rateJumps ||= mark.rateJumps;
    last.time = last.outputs[0] ?? mark.time;
  }
  return stops;
}

/** The time of the first stop after `time`. */
export function nextStopTime(stops: readonly Stop[], time: number): number {
  let [low, high] = [0, stops.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (stops[middle].time > time) high = middle;
    else low = middle + 1;
  }
  return stops[low].time;
}
