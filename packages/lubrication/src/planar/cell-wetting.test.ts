import { expect, it } from 'vitest';
import { freshLoss, wetLoss, wetMore } from './cell-wetting.js';

const dry = () => ({
  share: new Float64Array(1),
  from: new Float64Array(1),
  to: new Float64Array(1),
});

/** Carter's loss through both faces by `time`, over C_L, of a cell wetted evenly between two times. */
const carter = (from: number, to: number, time: number) =>
  ((8 / 3) * ((time - from) ** 1.5 - (time - to) ** 1.5)) / (to - from);

it('loses nothing while dry', () => expect(wetLoss(dry(), 0, 1, 2)).toBe(0));

it('loses 4√t when wetted at once', () => {
  const wetting = dry();
  wetMore(wetting, 0, 0.5, 3, 3);
  expect(wetLoss(wetting, 0, 4, 12)).toBeCloseTo(0.5 * 4 * (3 - 1), 12);
});

it("adds up to Carter's loss under a steady front, whatever the steps", () => {
  const [wetting, times] = [dry(), [2, 2.1, 3, 3.5, 6]];
  let lost = 0;
  for (let k = 1; k < times.length; k++) {
    const [start, end] = [times[k - 1], times[k]];
    const gain = (end - start) / 4;
    lost += wetLoss(wetting, 0, start, end) + gain * freshLoss(end - start);
    wetMore(wetting, 0, gain, start, end);
  }
  expect(lost).toBeCloseTo(carter(2, 6, 6), 6);
  expect(lost + wetLoss(wetting, 0, 6, 50)).toBeCloseTo(carter(2, 6, 50), 6);
});

it("stays near Carter's loss when the front pauses in the cell", () => {
  const wetting = dry();
  wetMore(wetting, 0, 0.5, 0, 1);
  wetMore(wetting, 0, 0.5, 4, 5);
  const exact = (time: number) => (carter(0, 1, time) + carter(4, 5, time)) / 2;
  expect(Math.abs(wetLoss(wetting, 0, 10, 20) / (exact(20) - exact(10)) - 1)).toBeLessThan(0.01);
});
