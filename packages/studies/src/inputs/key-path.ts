import { StudyError } from './study-error.js';

export type KeyPath = (string | number)[];

const KEY = /^[A-Za-z][\w-]*(?:\.[A-Za-z][\w-]*|\.\d+|\[\d+\])*$/;

/** Splits a key such as `injection.schedule[1].rate`, or `injection.schedule.1.rate`. */
export function parseKey(key: string): KeyPath {
  if (key.length > 200 || !KEY.test(key)) {
    throw new StudyError(
      `"${key.slice(0, 80)}" is not a key of a case file.`,
      'Write it like rock.toughness or injection.schedule[0].rate.',
    );
  }
  const steps = key.match(/[^.[\]]+/g) ?? [];
  return steps.map((step) => (/^\d/.test(step) ? Number(step) : step));
}

/** The first key that names the same value as one before it, however each is written. */
export function findRepeatedKey(keys: readonly string[]): string | undefined {
  const paths = keys.map((key) => parseKey(key).join('.'));
  return keys.find((_, index) => paths.indexOf(paths[index]) < index);
}

export function valueAt(data: unknown, path: KeyPath): unknown {
  return path.reduce(
    (parent, step) =>
      typeof parent === 'object' && parent !== null && Object.hasOwn(parent, step)
        ? (parent as Record<string, unknown>)[step]
        : undefined,
    data,
  );
}

/** Adds any section that is missing on the way. */
export function setValueAt(data: object, path: KeyPath, value: unknown): void {
  let section = data as Record<string, unknown>;
  for (const step of path.slice(0, -1)) section = (section[step] ??= {}) as typeof section;
  section[path[path.length - 1]] = value;
}
