import { parseCaseDocument } from '@hydrofront/io';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { gridDesign, sampleDesign, tableDesign, type Design } from './design.js';
import { caseAt, inputColumns, makePlan, problemOf } from './plan.js';

const valuesOf = (design: Design) => inputColumns(design).map(({ values }) => [...values]);
const linear = { key: 'a', unit: '', from: 0, to: 1 };
const log = { key: 'b', unit: '', from: 1, to: 100, log: true };

it('crosses lists and ranges, the last fastest', () => {
  expect(valuesOf(gridDesign([{ key: 'a', unit: '', values: [7, 3] }, log], 3))).toEqual([
    [7, 7, 7, 3, 3, 3],
    [1, 10, 100, 1, 10, 100],
  ]);
  expect(() => gridDesign([linear, log], 1001)).toThrow('1002001 cases');
});

it('puts one sample in each slice of each range', () => {
  const property = fc.property(fc.integer({ min: 1, max: 200 }), fc.nat(), (count, seed) => {
    const [a, b] = valuesOf(sampleDesign([linear, log], count, seed));
    for (const shares of [a, b.map((value) => Math.log10(value) / 2)]) {
      const slices = shares.map((share) => Math.floor(share * count));
      expect(slices.sort((x, y) => x - y)).toEqual([...slices.keys()]);
    }
  });
  fc.assert(property, { seed: 1 });
});

it('samples by its seed, and each input independently', () => {
  const draw = (seed: number) => valuesOf(sampleDesign([linear, linear], 10_000, seed));
  const [a, b] = draw(1);
  expect(draw(1)[0]).toEqual(a);
  for (const other of [b, draw(2)[0]]) {
    const correlation = a.reduce((sum, x, i) => sum + 12 * (x - 0.5) * (other[i] - 0.5), 0) / 1e4;
    // Four standard errors.
    expect(Math.abs(correlation)).toBeLessThan(0.04);
  }
});

it("sets a stage's rate, a modulus and a flow index from a table", async () => {
  const document = await parseCaseDocument(`geometry: radial
rock: { youngsModulus: 30 GPa, poissonRatio: 0.2, toughness: 1 MPa*m^0.5, confiningStress: 5 MPa }
fluid: { consistency: 2 Pa*s^0.6, flowIndex: 0.6, density: 800 kg/m^3 }
injection: { schedule: [{ from: 0 s, rate: 1 L/s }, { from: 5 s, rate: 2 L/s }] }
time: { end: 10 s }`);
  const read = (text: string) => tableDesign(document, new TextEncoder().encode(text));
  const design = read(
    'injection.schedule[1].rate [kg/s],rock.youngsModulus (GPa),fluid.flowIndex\n4,48,0.8',
  );
  const { rock, fluid, injection } = problemOf(makePlan(document, design), caseAt(design, 0));
  expect(injection.schedule.map(({ rate }) => rate)).toEqual([0.001, 0.005]);
  expect(rock.planeStrainModulus / 50e9).toBeCloseTo(1, 12);
  expect(fluid).toMatchObject({ consistency: 2, flowIndex: 0.8 });
  expect(() => read('injection.schedule[2].rate [bpm]\n4')).toThrow('no item 2');
  expect(() => read('ROCK.TOUGHNESS [MPa*m^0.5]\n1')).toThrow('mean rock.toughness?');
  expect(() => read('name,fluid.flowIndex\na,0.5\nb,0.6\nTotal,1.1')).toThrow('a total');
  expect(() => read('model.lag\n1')).toThrow('not a number');
  expect(() => makePlan(document, read('injection.rate [bpm]\n4'))).toThrow('beside schedule');
});
