import { expect, it } from 'vitest';
import { Column, Strata } from './strata.js';

const rock = {
  planeStrainModulus: 1e10,
  toughness: 1,
  confiningStress: 10,
  layers: [
    { above: 2, confiningStress: 30 },
    { above: 3, below: 4.5, confiningStress: 5 },
    { below: -1.5, confiningStress: 20, toughness: 2 },
    { above: -1, below: 1, confiningStress: 10 },
  ],
};
const stress = new Column(rock, 'confiningStress');

it('lets the later layer hold, and keeps only real changes', () => {
  expect(stress.edges).toEqual([-1.5, 2, 3, 4.5]);
  expect([-9, 0, 2.5, 4, 9].map((height) => stress.at(height))).toEqual([20, 10, 30, 5, 30]);
});

it('takes each property from the layers that give it', () => {
  expect(new Column(rock, 'toughness')).toMatchObject({ edges: [-1.5], values: [2, 1] });
  expect(new Column(rock, 'leakOffCoefficient').mean(-9, 9)).toBe(0);
});

it('averages between any two heights as sampling does', () => {
  const heights = [-4, -1.5, -0.25, 2, 2.75, 3.5, 4.5, 7];
  for (const low of heights) {
    for (const high of heights.filter((height) => height > low)) {
      const samples = Array.from({ length: 4 * (high - low) }, (_, k) =>
        stress.at(low + (k + 0.5) / 4),
      );
      const mean = samples.reduce((sum, value) => sum + value) / samples.length;
      expect(stress.mean(low, high)).toBeCloseTo(mean, 12);
    }
  }
});

it('finds the nearest change, and averages the rock at a well on a boundary', () => {
  expect(new Strata(rock).clearance).toBe(1.5);
  expect(new Strata({ ...rock, layers: [] }).clearance).toBe(Infinity);
  const split = new Strata({ ...rock, layers: [{ above: 0, confiningStress: 30 }] });
  expect(split).toMatchObject({ clearance: 0, atWell: { confiningStress: 20 } });
});
