import { parseUnit } from './parse-unit.js';
import { kindOfUnit, parseAnyQuantity, SI_UNITS, splitQuantity } from './quantity.js';
import { haveSameDimension, type Unit } from './unit.js';

export interface SiQuantity {
  value: number;
  /** One spelling for each dimension, so that equal text means equal dimensions. */
  unit: string;
}

/** Reads text such as `10 bbl/min`, of any dimension. Throws an Error that says what is wrong. */
export function convertToSi(text: string): SiQuantity {
  const unit = parseUnit(splitQuantity(text.trim())[1]);
  const kind = kindOfUnit(unit);
  return { value: parseAnyQuantity(text), unit: kind ? SI_UNITS[kind] : spell(unit) };
}

function spell(unit: Unit): string {
  const [mass, length, time] = unit.dimension.map((power) => Number(power.toFixed(9)));
  const isConsistency = haveSameDimension(unit, { factor: 1, dimension: [1, -1, time] });
  if (isConsistency) return `Pa*s^${Number((time + 2).toFixed(9))}`;
  const factors = Object.entries({ kg: mass, m: length, s: time })
    .filter(([, power]) => power !== 0)
    .map(([symbol, power]) => (power === 1 ? symbol : `${symbol}^${power}`));
  return factors.join('*') || 'm/m';
}
