import { Ajv } from 'ajv';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { exampleCases, parseCase } from '../index.js';
import { fixturePath, sampleCase, sampleProblem } from '../testing/samples.js';

const fixture = (name: string) => parseCase(readFileSync(fixturePath(name)));

test('gives the problem in SI, with no keys added', () => {
  expect(parseCase(sampleCase)).toStrictEqual(sampleProblem);
});

test.each(['case.yaml', 'case.json'])('reads every key of the format 1 sample %s', (name) => {
  expect(fixture(`formats/${name}`)).toStrictEqual({
    title: 'Notched block',
    geometry: 'radial',
    rock: { planeStrainModulus: 4e9, toughness: 1e6, confiningStress: 1e6 },
    fluid: { viscosity: 1, density: 1250 },
    injection: {
      schedule: [
        { from: 0, rate: 1e-8 },
        { from: 60, rate: 2e-8 },
      ],
      rampTime: 0.5,
      source: { type: 'gaussian', width: 0.002, normalize: false },
    },
    initial: { crackRadius: 0.0127, fluidRadius: 0.012, netPressure: 2e6 },
    model: { lag: true, sourceGradient: false, crackFront: { type: 'viscous', viscosity: 2e12 } },
    numerics: { tolerance: 0.01 },
    time: { end: 120, outputs: [30, 120] },
  });
});

test('reads oilfield units', () => {
  const { rock, fluid, injection, time } = parseCase(exampleCases.field);
  expect(rock.planeStrainModulus / 3.3094835e10).toBeCloseTo(1, 7);
  expect(rock.confiningStress / 3.4473786e7).toBeCloseTo(1, 7);
  expect(injection.schedule[1].rate).toBeCloseTo(0.052995765, 9);
  expect([fluid.viscosity, injection.wellRadius, time.end]).toEqual([0.03, 0.1016, 1800]);
});

test.each([
  ['benchmark', 'benchmark-medium'],
  ['benchmark-compliant', 'benchmark-compliant'],
  ['benchmark-stiff', 'benchmark-stiff'],
])('the example %s is the reference case', (example, reference) => {
  const untitled = { ...parseCase(exampleCases[example]), title: undefined };
  expect(untitled).toEqual(fixture(`reference/radial/${reference}.yaml`));
});

test.each([
  ['large-lag', 1e6],
  ['lag-to-toughness', 1e5],
  ['no-lag-transition', 1e8],
  ['viscous-front', 1e3],
])('reads the reference case %s', (name, end) => {
  expect(fixture(`reference/radial/${name}.yaml`).time.end).toBe(end);
});

test('the examples pass the reader and the published schema, and a bare number does not', () => {
  const schema = readFileSync(new URL('../../case.schema.json', import.meta.url), 'utf8');
  const isValid = new Ajv().compile(JSON.parse(schema));
  for (const text of Object.values(exampleCases)) {
    expect(parseCase(text).title).toBe(parse(text).title);
    expect(isValid(parse(text))).toBe(true);
  }
  expect(isValid(parse(sampleCase.replace('5 MPa', '5')))).toBe(false);
});

const accented = sampleCase.replace('MPa*m^0.5', 'MPa√m');
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each<[string, string | Uint8Array]>([
  ['a byte-order mark in text', `\ufeff${accented}`],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${accented}`)],
  ['UTF-16 LE', utf16(`\ufeff${accented}`)],
  ['UTF-16 BE', utf16(`\ufeff${accented}`).swap16()],
  ['UTF-16 LE without a mark', utf16(accented)],
  ['UTF-16 BE without a mark', utf16(accented).swap16()],
  ['CRLF', accented.replaceAll('\n', '\r\n')],
  ['CR', accented.replaceAll('\n', '\r')],
  ['JSON indented with tabs', JSON.stringify(parse(accented), null, '\t')],
])('reads %s', (_, source) => {
  expect(parseCase(source)).toEqual(sampleProblem);
});

test('an alias repeats a value', () => {
  const text = sampleCase.replace('end: 100 s', 'end: &end 1 min\n  outputs: [*end]');
  expect(parseCase(text).time).toEqual({ end: 60, outputs: [60] });
});

test('the case in the manual is valid', () => {
  const manual = readFileSync(new URL('../../../../docs/case-file.md', import.meta.url), 'utf8');
  const text = manual.split('```yaml')[1].split('```')[0];
  expect(parseCase(text).time.end).toBe(600);
});

test('reads no-break spaces as spaces', () => {
  expect(parseCase(sampleCase.replaceAll(' ', '\u00a0'))).toStrictEqual(sampleProblem);
});
