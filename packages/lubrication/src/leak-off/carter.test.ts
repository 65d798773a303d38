import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CarterLeakOff } from './carter.js';
import { newBand, thinWetting, type Wetting } from './wetting.js';

const none = new Float64Array(0);

/** The history of an area that grows as t^power, in equal steps to t = 1. */
function grow(power: number, steps: number, share: number): Wetting {
  let wetting: Wetting = [];
  for (let step = 1; step <= steps; step++) {
    const [from, to] = [(step - 1) / steps, step / steps];
    const band = newBand(from, to, from ** power, to ** power, power * to ** (power - 1));
    wetting = thinWetting([...wetting, band], to, share);
  }
  return wetting;
}

describe('Carter leak-off', () => {
  it('is exact for an area that grows steadily, at any depth of the wet zone', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 999 }), fc.integer({ min: 1, max: 1000 }), (i, j) => {
        const [share, area] = [i / 1000, j / 1000];
        const beyond = new Float64Array(1);
        const carter = new CarterLeakOff(0.5, grow(1, 7, 0), 1.5);
        const total = carter.rate(area, undefined, Float64Array.of(share), beyond);
        const within = (wet: number) => 2 * (Math.sqrt(1.5) - Math.sqrt(1.5 - wet));
        expect(total).toBeCloseTo(within(area), 12);
        expect(beyond[0]).toBeCloseTo(within(area) - within(area * (1 - share)), 12);
      }),
      { seed: 1 },
    );
  });

  it('integrates the singular rate of faces that are being wetted', () => {
    const carter = new CarterLeakOff(0.5, [newBand(0, 0.5, 0, 0.25, 1)], 1);
    // ∫ 2s/√(1 − s) ds from 0 to 1.
    expect(carter.rate(1, newBand(0.5, 1, 0.25, 1, 2), none, none)).toBeCloseTo(8 / 3, 12);
  });

  it('keeps its rate when the history is thinned to a logarithmic length', () => {
    const [short, long] = [grow(0.5, 500, 0.1), grow(0.5, 5000, 0.1)];
    expect(long.length).toBeLessThan(2 * short.length);
    const rate = new CarterLeakOff(0.5, long, 1).rate(1, undefined, none, none);
    expect(Math.abs(rate / (Math.PI / 2) - 1)).toBeLessThan(1e-5);
  });
});
