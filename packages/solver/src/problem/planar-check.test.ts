import { expect, test } from 'vitest';
import { checkProblem } from './check.js';
import type { Parts } from './parts.js';
import type { Problem } from './problem.js';
import { describeRegime } from './regime.js';

const base: Problem = {
  geometry: 'planar',
  rock: { planeStrainModulus: 32e9, toughness: 0, confiningStress: 0 },
  fluid: { viscosity: 0.1 },
  injection: { schedule: [{ from: 0, rate: 0.01 }] },
  time: { end: 100 },
};
const full = { crackRadius: 1, fluidRadius: 1, netPressure: 1e6 };
const barrier = { above: 3, confiningStress: 5e6 };
const radial = { geometry: 'radial', model: { lag: false } };
const layers = (...bands: object[]) => ({ rock: { ...base.rock, layers: bands } });
const injection = (change: object) => ({ injection: { ...base.injection, ...change } });
const faultyKeys = (change: object, parts?: Parts) =>
  checkProblem({ ...base, ...change }, parts).map(({ path }) => path.join('.'));

test.each<object>([
  {},
  layers(barrier, { above: -2, below: 2, toughness: 0 }),
  { model: { lag: false, sourceGradient: false }, numerics: { scheme: 'newton', cellsAcross: 12 } },
  { numerics: { cellsAcross: 316 } },
  { numerics: { cellSize: 0.1 } },
  injection({ rampTime: 1, wellRadius: 0.1, source: { type: 'point' } }),
  { initial: full, model: { crackFront: { type: 'viscous', viscosity: 1e9 } } },
  { initial: { ...full, fluidRadius: 0 }, model: { lag: false } },
  { initial: { ...full, netPressure: -1e6 }, ...layers({ below: 3, confiningStress: 1e6 }) },
])('a planar problem takes %j', (change) => {
  expect(faultyKeys(change)).toEqual([]);
});

test.each<[string, object]>([
  ['model.lag', { model: { lag: true } }],
  ['model.lagPressure', { model: { lagPressure: 0 } }],
  ['model.sourceGradient', { model: { sourceGradient: true } }],
  ['injection.wellboreStorage', injection({ wellboreStorage: 1e-12 })],
  ['injection.source', injection({ source: { type: 'gaussian', width: 1 } })],
  ['initial.fluidRadius', { initial: { ...full, fluidRadius: 0.5 } }],
  ['numerics.tolerance', { numerics: { tolerance: 1e-3 } }],
  ['numerics.scheme', { numerics: { scheme: 'staggered' } }],
  ['numerics.elements', { numerics: { elements: 80 } }],
  ['numerics.cellsAcross', { numerics: { cellsAcross: 11 } }],
  ['numerics.cellsAcross', { numerics: { cellsAcross: 317 } }],
  ['numerics.cellsAcross', { numerics: { cellsAcross: 20.5 } }],
  ['numerics.cellsAcross', { numerics: { cellsAcross: 20, cellSize: 1 } }],
  ['numerics.cellSize', { ...radial, numerics: { cellSize: 1 } }],
  ['rock.layers', { ...radial, ...layers(barrier) }],
  ['rock.layers', { rock: { ...base.rock, layers: new Array(100_001).fill(barrier) } }],
  ['rock.layers.0', layers({ toughness: 1 })],
  ['rock.layers.0', layers({ above: 1, below: 2 })],
  ['rock.layers.1.below', layers(barrier, { ...barrier, below: -3 })],
  ['rock.layers.0.toughness', layers({ ...barrier, below: 4, toughness: -1 })],
  ['rock.layers.0.modulus', layers({ ...barrier, below: 4, modulus: 1 })],
])('refuses %s', (key, change) => {
  expect(faultyKeys(change)).toEqual([key]);
});

test('a planar problem takes a supplied fluid, but no kernel or source', () => {
  const part = { name: 'mine', discretize() {}, conductance() {}, enclosed() {} };
  const parts = { kernel: part, fluid: part, source: part } as unknown as Parts;
  expect(faultyKeys({}, parts)).toEqual(['options.kernel', 'options.source']);
});

test('the regime is that of the rock at the well, and has no lag', () => {
  const regime = (...bands: object[]) => describeRegime({ ...base, ...layers(...bands) }, 100);
  const tough = { below: 1, toughness: 1e8 };
  expect(regime({ above: 1, toughness: 1e8 })).toMatchObject({ name: 'viscosity', lagTime: null });
  expect(regime(tough).name).toBe('toughness');
  expect(regime(tough, { above: -1, toughness: 0 }).name).toBe('viscosity');
});
