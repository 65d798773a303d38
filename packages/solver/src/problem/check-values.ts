import type { ProblemIssue } from './check-issue.js';

export type Report = (path: ProblemIssue['path'], message: string, fix: string) => void;

/** Reports what is wrong with a value, and returns the part of it that later rules can trust. */
export type Check = (value: unknown, path: ProblemIssue['path'], report: Report) => unknown;

export function accepting(test: (value: unknown) => boolean, wanted: string, fix: string): Check {
  return (value, path, report) => {
    if (test(value)) return value;
    if (value === undefined) report(path, 'Is missing.', `Give ${wanted}.`);
    else report(path, `Must be ${wanted}.`, fix);
    return undefined;
  };
}

export function finiteNumber(test: (value: number) => boolean, range: string, fix: string): Check {
  const isValid = (value: unknown): boolean => Number.isFinite(value) && test(value as number);
  return accepting(isValid, `a finite number ${range}`, fix);
}

export function positive(fix = 'Give a positive value.'): Check {
  return finiteNumber((value) => value > 0, 'above 0', fix);
}

export function nonNegative(fix = 'Give 0 or a positive value.'): Check {
  return finiteNumber((value) => value >= 0, 'of at least 0', fix);
}

export function oneOf(...choices: unknown[]): Check {
  const wanted = choices.join(' or ');
  return accepting((value) => choices.includes(value), wanted, `Use ${wanted}.`);
}

export function optional(check: Check): Check {
  return (value, path, report) => (value === undefined ? undefined : check(value, path, report));
}

export function section(fields: Record<string, Check>): Check {
  const keys = Object.keys(fields).join(', ');
  return (value, path, report) => {
    if (!isRecord(value)) {
      const message = value === undefined ? 'Is missing.' : 'Must be an object.';
      report(path, message, `Give an object; its keys are ${keys}.`);
      return {};
    }
    for (const key of Object.keys(value)) {
      if (Object.hasOwn(fields, key) || value[key] === undefined) continue;
      report([...path, key], 'Is not a known key.', `Remove it, or use one of ${keys}.`);
    }
    return Object.fromEntries(
      Object.entries(fields).map(([key, check]) => [
        key,
        check(value[key], [...path, key], report),
      ]),
    );
  };
}

/** A section whose `type` decides which other keys it has. */
export function choice(variants: Record<string, Record<string, Check>>): Check {
  const type = oneOf(...Object.keys(variants));
  return (value, path, report) => {
    if (!isRecord(value)) return section({ type })(value, path, report);
    const name = type(value.type, [...path, 'type'], report) as string | undefined;
    return name === undefined ? {} : section({ type, ...variants[name] })(value, path, report);
  };
}

export function list(item: Check, limit: number): Check {
  const whole = accepting(
    (value) => Array.isArray(value) && value.length >= 1 && value.length <= limit,
    `a list of 1 to ${limit} entries`,
    'Give a list within that limit.',
  );
  return (value, path, report) => {
    const entries = whole(value, path, report) as unknown[] | undefined;
    // Array.from visits the holes of a sparse array, which map would skip.
    return entries && Array.from(entries, (entry, index) => item(entry, [...path, index], report));
  };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
