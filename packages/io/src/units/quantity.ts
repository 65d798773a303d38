import { parseUnit } from './parse-unit.js';
import { haveSameDimension, QuantityError, type Unit } from './unit.js';

export const SI_UNITS = {
  length: 'm',
  time: 's',
  speed: 'm/s',
  pressure: 'Pa',
  toughness: 'Pa*m^0.5',
  viscosity: 'Pa*s',
  'leak-off': 'm/s^0.5',
  storage: 'm^3/Pa',
  volume: 'm^3',
  density: 'kg/m^3',
  'volume rate': 'm^3/s',
  'mass rate': 'kg/s',
  'front viscosity': 'N*s/m^3',
  'storage per height': 'm^2/Pa',
  'volume per height': 'm^2',
  'volume rate per height': 'm^2/s',
  // After viscosity, which has the same dimension and is what a unit alone suggests.
  'mass rate per height': 'kg/m/s',
};

export type QuantityKind = keyof typeof SI_UNITS;

/** The kinds of a rate, by volume and then by mass. */
export function rateKinds(isPerHeight: boolean): [volume: QuantityKind, mass: QuantityKind] {
  return isPerHeight
    ? ['volume rate per height', 'mass rate per height']
    : ['volume rate', 'mass rate'];
}

export interface Quantity {
  /** In SI. */
  value: number;
  kind: QuantityKind;
}

const MAX_LENGTH = 100;
const NUMBER_AND_UNIT = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(.*)$/is;

/** Reads a number with its unit, which must be of one of `kinds`. Throws a QuantityError. */
export function parseQuantity(text: string, kinds: readonly QuantityKind[]): Quantity {
  const [number, unitText] = splitQuantity(text.trim());
  const unit = parseUnit(unitText);
  const isKind = (kind: QuantityKind): boolean =>
    haveSameDimension(unit, parseUnit(SI_UNITS[kind]));

  const kind = kinds.find(isKind);
  if (kind === undefined) {
    const actual = kindOfUnit(unit);
    const found = actual ? `is a unit of ${actual}, not` : 'is not a unit';
    throw new QuantityError(`"${unitText}" ${found} of ${kinds.join(' or ')}.`);
  }
  return { value: toSi(number, unit), kind };
}

export function kindOfUnit(unit: Unit): QuantityKind | undefined {
  return (Object.keys(SI_UNITS) as QuantityKind[]).find((kind) =>
    haveSameDimension(unit, parseUnit(SI_UNITS[kind])),
  );
}

/** Reads a power law's consistency, whose unit must be a pressure times a time to `flowIndex`. */
export function parseConsistency(text: string, flowIndex: number): number {
  const [number, unitText] = splitQuantity(text.trim());
  const unit = parseUnit(unitText);
  if (haveSameDimension(unit, { factor: 1, dimension: [1, -1, flowIndex - 2] }))
    return toSi(number, unit);
  throw new QuantityError(
    `"${unitText}" is not a unit of consistency for a flowIndex of ${flowIndex}.`,
    `Use Pa*s^${flowIndex} or lbf*s^${flowIndex}/ft^2, or correct flowIndex.`,
  );
}

/** Reads a number with a unit of any dimension, into SI. Throws a QuantityError. */
export function parseAnyQuantity(text: string): number {
  const [number, unitText] = splitQuantity(text.trim());
  return toSi(number, parseUnit(unitText));
}

function toSi(number: number, { factor }: Unit): number {
  // Rounding off the conversion's last bits makes 0.3 ms and 0.0003 s the same number.
  return factor === 1 ? number : Number((number * factor).toPrecision(15));
}

export function splitQuantity(text: string): [number, string] {
  if (text.length > MAX_LENGTH) {
    throw new QuantityError(`Is longer than the limit of ${MAX_LENGTH} characters.`);
  }
  const match = NUMBER_AND_UNIT.exec(text.replaceAll('\u2212', '-'));
  if (!match) throw new QuantityError(`"${text}" does not start with a number.`);
  const [, number, unit] = match;
  if (unit === '') throw new QuantityError(`${text} has no unit.`);
  if (/^[,.'’_]?\d/.test(unit)) {
    throw new QuantityError(
      `The number in "${text}" is ambiguous.`,
      'Use a point for decimals, and no separator for thousands.',
    );
  }
  return [Number(number), unit];
}
