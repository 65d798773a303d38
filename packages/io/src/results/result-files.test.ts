import type { HistoryRow } from '@hydrofront/solver';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatResults, parseResults, ResultFormatError, type ResultFiles } from '../index.js';
import { sampleProblem, sampleResult, sampleRow } from '../testing/samples.js';

const files = formatResults(sampleProblem, sampleResult);

test('each value is under its published header', () => {
  expect(files['history.csv']).toBe(
    'time [s],crack_radius [m],fluid_radius [m],inlet_opening [m],mid_net_pressure [Pa],' +
      'well_pressure [Pa],stress_intensity [Pa*m^0.5],injected_volume [m^3],' +
      'fracture_volume [m^3],leaked_volume [m^3],wellbore_volume [m^3],dropped_volume [m^3],' +
      'injection_rate [m^3/s]\n100,2,1,3,4,5,6,8,9,10,11,12,7\n',
  );
  expect(files['profiles.csv'].split('\n', 3)).toEqual([
    'time [s],radius [m],opening [m],net_pressure [Pa],fluid_pressure [Pa],flux [m^2/s],' +
      'crack_radius [m],fluid_radius [m]',
    '50,0,3,4,9,6,2,1',
    '50,2,0,-5,0,0,2,1',
  ]);
});

test('the summary has the case with its defaults, and the regime as pumping ends', () => {
  expect(JSON.parse(files['summary.json'])).toMatchObject({
    formatVersion: 1,
    outcome: 'completed',
    regime: { name: 'viscosity' },
    case: {
      rock: sampleProblem.rock,
      injection: { source: { type: 'point' } },
      model: { lag: true, crackFront: { type: 'griffith' } },
      numerics: { tolerance: 1e-3 },
      time: { end: 100, outputs: [20, 40, 60, 80, 100] },
    },
  });
});

test('a result reads back to the last digit', () => {
  // Adding zero turns −0, which the tables write as 0, into 0.
  const real = fc.double({ noNaN: true }).map((value) => value + 0);
  const row = fc.record(Object.fromEntries(Object.keys(sampleRow).map((key) => [key, real])));
  fc.assert(
    fc.property(fc.array(row), (rows) => {
      const result = { ...sampleResult, history: rows as unknown as HistoryRow[] };
      expect(parseResults(formatResults(sampleProblem, result)).result).toEqual(result);
    }),
    { seed: 5 },
  );
});

test('a run that failed before its first step reads back', () => {
  const result = { ...sampleResult, outcome: 'failed' as const, history: [], profiles: [] };
  expect(parseResults(formatResults(sampleProblem, result)).result).toEqual(result);
});

test('reads files with a byte-order mark and CRLF', () => {
  const resaved = Object.entries(files).map(([name, text]) => [
    name,
    `\ufeff${text.replaceAll('\n', '\r\n')}`,
  ]);
  expect(parseResults(Object.fromEntries(resaved)).result).toEqual(sampleResult);
});

test.each<[keyof ResultFiles, string, string, string]>([
  ['history.csv', 'time [s]', 'time [h]', 'line 1: There is no column "time [s]"'],
  ['history.csv', ',12,7', '', 'line 2: There are 11 values for 13 columns'],
  ['profiles.csv', '-5', '', 'line 3: "" under "net_pressure [Pa]" is not a number'],
  ['summary.json', '"formatVersion": 1', '"formatVersion": 2', 'Update Hydrofront'],
  ['summary.json', '"completed"', '7', 'summary.json, outcome'],
  ['summary.json', '"toughness": 1000000,', '', 'case.rock.toughness: Is missing'],
  ['summary.json', '{', '', 'not valid JSON'],
])('names the damage in %s (%#)', (name, from, to, message) => {
  const read = () => parseResults({ ...files, [name]: files[name].replace(from, to) });
  expect(read).toThrow(ResultFormatError);
  expect(read).toThrow(message);
});

test('field units give the published headers and factors, and read back in SI', () => {
  const field = formatResults(sampleProblem, sampleResult, { units: 'field' });
  const [headers, values] = field['history.csv'].split('\n').map((line) => line.split(','));
  const expected = {
    'time [min]': 100 / 60,
    'crack_radius [ft]': 6.56168,
    'inlet_opening [in]': 118.1102,
    'well_pressure [psi]': 7.25189e-4,
    'stress_intensity [psi*in^0.5]': 6 / 1098.843,
    'injected_volume [bbl]': 50.31849,
    'injection_rate [bbl/min]': 2641.72,
  };
  for (const [header, value] of Object.entries(expected)) {
    expect(Number(values[headers.indexOf(header)]) / value, header).toBeCloseTo(1, 5);
  }
  const rounded = (data: unknown) =>
    JSON.parse(JSON.stringify(data), (_, x) => (typeof x === 'number' ? +x.toPrecision(14) : x));
  expect(rounded(parseResults(field).result)).toEqual(sampleResult);
});
