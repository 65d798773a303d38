import { describe, expect, it } from 'vitest';
import { buildModel } from '../model.js';
import type { HistoryRow } from '../result.js';
import { fieldJob } from '../testing/problems.js';
import { findEfficiency, findEvents } from './events.js';

const point = buildModel(fieldJob());
const notch = buildModel(
  fieldJob({ initial: { crackRadius: 1, fluidRadius: 1, netPressure: 1e5 } }),
);

/** A row for each second, from 0. */
const rows = (radii: number[], more: (time: number) => Partial<HistoryRow> = () => ({})) =>
  radii.map(
    (crackRadius, time) =>
      ({
        time,
        crackRadius,
        fluidRadius: crackRadius,
        wellPressure: 6e6,
        injectionRate: 1,
        ...more(time),
      }) as HistoryRow,
  );
const list = (model: typeof point, history: HistoryRow[]) =>
  findEvents(model, history)
    .map(({ type, time }) => `${type} ${time}`)
    .join(', ');

describe('events', () => {
  it('follow two cycles', () => {
    expect(list(point, rows([0, 1, 2, 3, 3, 3, 2, 1, 0, 0, 2, 4, 1, 0]))).toBe(
      'initiation 0, arrest 3, recession 5, closure 8, reopening 9, arrest 11, recession 11, closure 13',
    );
  });

  it('include a reopening before the fracture has closed', () => {
    expect(list(point, rows([0, 1, 3, 3, 2, 1, 2, 4]))).toBe(
      'initiation 0, arrest 2, recession 3, reopening 5',
    );
  });

  it('date breakdown at a notch, whose first rest is no arrest', () => {
    const pressures = [5.1, 6, 7, 8, 7, 6];
    const history = rows([1, 1, 1, 2, 3, 4], (time) => ({
      wellPressure: 1e6 * pressures[time],
      fluidRadius: [1, 1, 1, 1.5, 3, 4][time],
    }));
    expect(list(notch, history)).toBe('initiation 2, peak-pressure 3, lag-filled 4');
  });

  it('take no peak from a pressure that only falls, or only rises', () => {
    for (const sign of [1, -1]) {
      const history = rows([0, 1, 2, 3], (time) => ({
        wellPressure: time && 9e6 + sign * time * 1e6,
      }));
      expect(list(point, history)).toBe('initiation 0');
    }
  });

  it('take no peak from the singular start of a second cycle', () => {
    const pressures = [5, 8, 6, 5, 9, 7];
    const history = rows([0, 1, 2, 0, 1, 2], (time) => ({ wellPressure: 1e6 * pressures[time] }));
    expect(list(point, history)).not.toContain('peak');
  });

  it('take no peak with the pump off', () => {
    const more = (time: number) => ({ wellPressure: [0, 4e6, 5e6, 4e6][time], injectionRate: 0 });
    expect(list(point, rows([0, 1, 2, 3], more))).not.toContain('peak');
  });

  it('ignore a front that wavers', () => {
    const wavering = Array.from({ length: 500 }, (_, i) => 3 - 1e-5 * (i % 2));
    expect(list(point, rows([0, 1, 2, ...wavering]))).toBe('initiation 0, arrest 3');
  });

  it('are bounded in number, and keep the last closure', () => {
    const events = findEvents(point, rows(Array.from({ length: 3001 }, (_, i) => i % 3)));
    expect(events.length).toBeLessThanOrEqual(81);
    expect(events.at(-1)).toEqual({ type: 'closure', time: 3000 });
  });
});

it("efficiency counts the notch's own fluid as supplied", () => {
  const history = rows([1, 2, 2], (time) => ({
    injectionRate: [1, 1, 0][time],
    injectedVolume: [0, 3, 3][time],
    fractureVolume: [1, 2, 1][time],
  }));
  expect(findEfficiency(history)).toEqual({ endOfPumping: 0.5, end: 0.25 });
  expect(findEfficiency([])).toEqual({ endOfPumping: null, end: null });
});
