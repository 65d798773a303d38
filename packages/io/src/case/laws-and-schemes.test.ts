import { checkProblem } from '@hydrofront/solver';
import { expect, test } from 'vitest';
import { withDefaults } from '../results/with-defaults.js';
import { parseCase } from './parse-case.js';

const NOTCHED = `geometry: radial
rock: { planeStrainModulus: 30 GPa, toughness: 1 MPa*m^0.5, confiningStress: 1 MPa }
fluid: { viscosity: 1 cP }
injection: { rate: 1 L/s }
initial: { crackRadius: 1 m, fluidRadius: 1 m, netPressure: 1 MPa }
time: { end: 1 s }
`;
const STAGGERED = 'scheme: staggered, elements: 80, timeStep: 2 ms';

test.each([
  [
    'subcritical, referenceSpeed: 6 mm/min, exponent: 20',
    { type: 'subcritical', referenceSpeed: 1e-4, exponent: 20 },
  ],
  [
    'rising-toughness, increase: 2 MPa√m, length: 1 in',
    { type: 'rising-toughness', increase: 2e6, length: 0.0254 },
  ],
])('reads the law %s', (text, crackFront) => {
  expect(parseCase(`${NOTCHED}model: { crackFront: { type: ${text} } }`).model).toEqual({
    crackFront,
  });
});

test('reads the keys of the staggered scheme', () => {
  const text = `numerics: { ${STAGGERED}, relaxation: 0.2 N*s/mm^3, fluidFront: poiseuille }`;
  expect(parseCase(NOTCHED + text).numerics).toEqual({
    scheme: 'staggered',
    elements: 80,
    timeStep: 0.002,
    relaxation: 2e8,
    fluidFront: 'poiseuille',
  });
});

test.each([true, false])('a staggered case is valid with its defaults, lag %s', (lag) => {
  const problem = parseCase(`${NOTCHED}numerics: { ${STAGGERED} }\nmodel: { lag: ${lag} }`);
  expect(checkProblem(withDefaults(problem))).toEqual([]);
});

test.each([
  ['numerics: { timeStep: 1 ms }', /line 7, numerics.timeStep: Has no effect/],
  [`numerics: { ${STAGGERED}, fluidFront: darcy }`, /Give volume-balance or poiseuille/],
  [
    'model: { crackFront: { type: subcritical, referenceSpeed: 1 m, exponent: 9 } }',
    /not of speed/,
  ],
])('refuses %s', (text, message) => {
  expect(() => parseCase(NOTCHED + text)).toThrow(message);
});
