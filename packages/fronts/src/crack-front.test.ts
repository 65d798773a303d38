import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  CrackFront,
  type CrackFrontLaw,
  type FrontStep,
  griffithLaw,
  viscousLaw,
} from './index.js';

const rock = { toughness: 1e6, planeStrainModulus: 2e10 };
const relief = 1e7;
const step: FrontStep = { extension: 0, brokenAhead: 0, speed: (advance) => advance / 0.01 };
const griffith = new CrackFront(griffithLaw, {}, rock);
const viscous = new CrackFront(viscousLaw, { viscosity: 1e10 }, rock);
const custom = (resistance: CrackFrontLaw['resistance']) =>
  new CrackFront({ name: 'custom', resistance }, {}, rock);
const decades = (min: number, max: number) =>
  fc.integer({ min: 100 * min, max: 100 * max }).map((n) => 10 ** (n / 100));

describe('a Griffith front', () => {
  it.each([
    [-1e6, 0, 'receding', -0.1, 0],
    [-1e6, 0.2, 'receding', -0.1, 0],
    [1e6, 0.2, 'reopening', 0.1, 0],
    [0, 0, 'resting', 0, 0],
    [1e6, 0, 'resting', 0, 1e6],
    [2.5e6, 0.2, 'resting', 0.2, 5e5],
    [3e6, 0, 'advancing', 0.2, 1e6],
    [4e6, 0.2, 'advancing', 0.3, 1e6],
  ])('under %d with %d m broken is %s', (atRest, brokenAhead, motion, advance, stressIntensity) => {
    const found = griffith.balance({ ...step, brokenAhead }, atRest, relief);
    expect(found).toEqual({ motion, advance, stressIntensity });
  });

  it('takes the larger of its resistance and the least one', () => {
    expect(griffith.balance({ ...step, leastResistance: 2e6 }, 3e6, relief).advance).toBe(0.1);
    expect(griffith.balance({ ...step, leastResistance: 5e5 }, 3e6, relief).advance).toBe(0.2);
  });
});

describe('a viscous front', () => {
  it('moves at (E′/η)·(1 − K_Ic/K_I)', () => {
    fc.assert(
      fc.property(decades(6, 12), decades(3, 11), (viscosity, excess) => {
        const front = new CrackFront(viscousLaw, { viscosity }, rock);
        const found = front.balance(step, rock.toughness + excess, relief);
        const rate = (2e10 / viscosity) * (1 - rock.toughness / found.stressIntensity);
        expect(found.motion).toBe('advancing');
        expect(step.speed(found.advance) / rate).toBeCloseTo(1, 7);
        expect(step.speed(found.advance)).toBeLessThan(front.maxSpeed);
      }),
      { seed: 8 },
    );
  });

  it('has an infinite resistance from its top speed, E′/η', () => {
    expect([viscous.maxSpeed, griffith.maxSpeed]).toEqual([2, Infinity]);
    const found = [-1, 0, 1, 2, 3].map((speed) => viscous.resistance(speed, 0));
    expect(found).toEqual([1e6, 1e6, 2e6, Infinity, Infinity]);
  });

  it('runs at its top speed in rock without toughness', () => {
    const front = new CrackFront(viscousLaw, { viscosity: 1e10 }, { ...rock, toughness: 0 });
    const found = front.balance(step, 3e6, relief);
    expect(found.advance).toBeCloseTo(0.02, 13);
    expect(found.stressIntensity).toBeCloseTo(2.8e6, 5);
  });

  it('tends to Griffith as η falls', () => {
    const front = new CrackFront(viscousLaw, { viscosity: 1e-3 }, rock);
    expect(front.balance(step, 3e6, relief).advance).toBeCloseTo(0.2, 11);
  });

  it.each([-1, NaN, Infinity])('refuses η = %d', (viscosity) => {
    expect(() => new CrackFront(viscousLaw, { viscosity }, rock)).toThrow(/"viscous".*top speed/);
  });
});

describe('any front', () => {
  const subcritical = custom(({ toughness, speed }) => toughness * Math.sqrt(speed / 20));

  it('follows a law with an infinite slope at rest', () => {
    expect(subcritical.balance(step, 3e6, relief).advance).toBeCloseTo(0.2, 13);
  });

  it.each([2e5, -2e5])('follows a resistance that changes by %d per metre', (slope) => {
    const front = custom(({ toughness, extension }) => toughness + slope * extension);
    const found = front.balance({ ...step, extension: 1 }, 3e6, relief);
    expect(found.advance).toBeCloseTo((2e6 - slope) / (relief + slope), 13);
  });

  it('stays on the load line, and moves continuously and forward with the load', () => {
    const fronts = fc.constantFrom<Pick<CrackFront, 'balance'>>(griffith, viscous, subcritical);
    const loads = fc.integer({ min: -100, max: 400 }).map((n) => n * 1e4);
    fc.assert(
      fc.property(fronts, loads, fc.constantFrom(0, 0.01), (front, atRest, brokenAhead) => {
        const [low, high] = [atRest, atRest + 1e4].map((load) =>
          front.balance({ ...step, brokenAhead }, load, relief),
        );
        expect(low.stressIntensity).toBeCloseTo(atRest - relief * low.advance, 6);
        expect(high.advance).toBeGreaterThanOrEqual(low.advance);
        expect(high.advance - low.advance).toBeLessThan(1e4 / relief + 1e-14);
      }),
      { seed: 9, numRuns: 300 },
    );
  });

  it.each([NaN, -1, undefined, '1'])('names a law that returns %s', (value) => {
    const front = custom(() => value as number);
    expect(() => front.balance(step, 3e6, relief)).toThrow(`"custom" returned ${value}`);
  });

  it('names a law that turns NaN only in motion', () => {
    const front = custom(({ toughness, speed }) => toughness * Math.sqrt(1 - speed));
    expect(() => front.balance(step, 3e6, relief)).toThrow('"custom" returned NaN');
  });

  it('does not blame the law for a load that is not finite', () => {
    for (const [atRest, slope] of [
      [NaN, relief],
      [3e6, NaN],
      [Infinity, relief],
      [3e6, 0],
    ]) {
      expect(viscous.balance(step, atRest, slope).advance).toBeNaN();
    }
  });
});
