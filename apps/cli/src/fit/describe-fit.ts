import type { UnitSystem } from '@hydrofront/io';
import type { FitReport, FittedParameter } from '@hydrofront/studies';
import { formatNumber, type Row } from '../report/format.js';
import { FIELD_INPUT_UNITS } from '../report/units.js';

const LARGER_SI_UNITS: typeof FIELD_INPUT_UNITS = {
  Pa: ['MPa', 1e6],
  'Pa*m^0.5': ['MPa*m^0.5', 1e6],
};

/** Each free input with its interval. */
export function describeParameters({ parameters }: FitReport, system: UnitSystem): Row[] {
  return Object.entries(parameters).map(([key, one]) => [key, describeParameter(one, system)]);
}

/** The correlation of each pair of inputs that are determined. */
export function describeCorrelations({ parameters, correlations }: FitReport): Row[] {
  const keys = Object.keys(correlations).filter((key) => parameters[key].determined);
  return keys.flatMap((one, i) =>
    keys
      .slice(i + 1)
      .map((other): Row => [`${one} and ${other}`, correlations[one][other].toFixed(2)]),
  );
}

function describeParameter(parameter: FittedParameter, system: UnitSystem): string {
  const { value, low, high, determined, unit } = parameter;
  const units = system === 'field' ? FIELD_INPUT_UNITS : LARGER_SI_UNITS;
  const [symbol, size] = units[unit] ?? [unit, 1];
  const show = (number: number, digits: number): string => formatNumber(number / size, digits);
  if (!determined || high === null) {
    return `not determined; the search ended at ${show(value, 3)} ${symbol}`.trimEnd();
  }
  // Enough digits to show the interval's width to two.
  const needed = 2 + Math.ceil(Math.log10(Math.abs(value) / (high - low)));
  const digits = Math.min(10, Math.max(3, needed || 3));
  const best = `${show(value, digits)} ${symbol}`.trimEnd();
  return `${best} (95%: ${show(low, digits)} to ${show(high, digits)})`;
}
