import { parseAnyQuantity } from '../units/quantity.js';
import { QuantityError } from '../units/unit.js';
import { BUILT_IN_LAWS } from './case-schema.js';
import type { IssueList } from './issue-list.js';
import { valueAt, type KeyPath } from './key-path.js';

const PATH = ['model', 'crackFront'];
/** A number, then more: `5 mm`, but neither `fast` nor a quoted `'5'`. */
const QUANTITY = /^\s*[+\-\u2212]?\.?\d/;

/**
 * If the case names a law that is not built in, takes its section out of `data`, since no schema
 * knows its keys, and returns it with each quantity in SI.
 */
export function takeOutsideLaw(data: object, issues: IssueList): object | undefined {
  const type = valueAt(data, [...PATH, 'type']);
  if (typeof type !== 'string' || BUILT_IN_LAWS.includes(type)) return undefined;
  const model = valueAt(data, ['model']) as { crackFront?: object };
  const options = Object.entries(model.crackFront ?? {}).filter(([key]) => key !== 'type');
  delete model.crackFront;
  return { type, ...(toSi(Object.fromEntries(options), PATH, issues) as object) };
}

function toSi(value: unknown, path: KeyPath, issues: IssueList): unknown {
  if (Array.isArray(value)) return value.map((item, index) => toSi(item, [...path, index], issues));
  if (typeof value === 'object' && value !== null) {
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, toSi(item, [...path, key], issues)]),
    );
  }
  const converted = typeof value === 'string' ? readText(value, path, issues) : value;
  if (typeof converted === 'number' && !Number.isFinite(converted)) {
    issues.add(path, 'Must be finite.', 'Give a finite number.');
  }
  return converted;
}

function readText(text: string, path: KeyPath, issues: IssueList): string | number {
  if (!QUANTITY.test(text) || !Number.isNaN(Number(text))) return text;
  try {
    return parseAnyQuantity(text);
  } catch (error) {
    if (!(error instanceof QuantityError)) throw error;
    const fix = 'Give a known unit, a plain number, or text that does not start with a number.';
    issues.add(path, error.message, error.fix ?? fix);
    return text;
  }
}
