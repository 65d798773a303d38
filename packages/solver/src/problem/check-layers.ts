import { accepting, nonNegative, optional, section } from './check-values.js';
import { isRecord, type Check, type Report } from './check-values.js';
import type { Layer } from './problem.js';

const MAX_LAYERS = 100_000;
/** A depth log can have one fault in every band. */
const MAX_REPORTS = 20;

const OVERRIDES = ['confiningStress', 'toughness', 'leakOffCoefficient'];

const bands = accepting(
  (value) => Array.isArray(value) && value.length <= MAX_LAYERS,
  `a list of at most ${MAX_LAYERS} bands`,
  'Give a list within that limit.',
);

const height = optional(
  accepting(Number.isFinite, 'a finite number', 'Give a height above the injection point.'),
);

const keys = section({
  above: height,
  below: height,
  confiningStress: optional(nonNegative('Compression is positive.')),
  toughness: optional(nonNegative()),
  leakOffCoefficient: optional(nonNegative()),
});

const band: Check = (value, path, report) => {
  const layer = keys(value, path, report) as Layer;
  if (!isRecord(value)) return layer;
  const { above = -Infinity, below = Infinity } = layer;
  const lacks = (...names: string[]): boolean => names.every((name) => value[name] === undefined);
  if (lacks('above', 'below')) {
    report(path, 'Has no boundary.', 'Give above, below or both.');
  } else if (above >= below) {
    report(
      [...path, 'below'],
      `No rock is both above ${above} m and below ${below} m.`,
      'Swap the two: above is the lower boundary, since y points up.',
    );
  } else if (lacks(...OVERRIDES)) {
    report(path, 'Changes nothing.', 'Give confiningStress, toughness or leakOffCoefficient.');
  }
  return layer;
};

/** What `band` accepts with both boundaries, found without its cost. */
function isPlainBand(value: unknown): boolean {
  if (!isRecord(value)) return false;
  let overrides = 0;
  for (const key in value) {
    if (!Number.isFinite(value[key])) return false;
    if (key === 'above' || key === 'below') continue;
    if (!OVERRIDES.includes(key) || Number(value[key]) < 0) return false;
    overrides++;
  }
  return overrides > 0 && Number(value.above) < Number(value.below);
}

export const checkLayers: Check = (value, path, report) => {
  const entries = bands(value, path, report) as unknown[] | undefined;
  let faults = 0;
  const reportFirst: Report = (...issue) => {
    if (faults++ < MAX_REPORTS) report(...issue);
  };
  return (
    entries &&
    Array.from(entries, (entry, at) =>
      isPlainBand(entry) ? entry : band(entry, [...path, at], reportFirst),
    )
  );
};
