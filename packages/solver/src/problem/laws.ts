import {
  checkLaw,
  type CrackFrontLaw,
  griffithLaw,
  risingToughnessLaw,
  subcriticalLaw,
  viscousLaw,
} from '@hydrofront/fronts';
import { accepting, finiteNumber, isRecord, positive, section } from './check-values.js';
import type { Check, Report } from './check-values.js';

/** A law, whatever the type of its options. */
export type AnyLaw = CrackFrontLaw<never>;

const exponent = finiteNumber(
  (value) => value >= 1 && value <= 200,
  'from 1 to 200',
  'Most rocks have 10 to 100. The limit of a large exponent is the griffith front.',
);

const OPTIONS = new Map<AnyLaw, Record<string, Check>>([
  [griffithLaw, {}],
  [viscousLaw, { viscosity: positive() }],
  [subcriticalLaw, { referenceSpeed: positive(), exponent }],
  [risingToughnessLaw, { increase: positive(), length: positive() }],
]);
const BUILT_IN = [...OPTIONS.keys()];

export function findLaw(name: unknown, outside: readonly AnyLaw[] = []): AnyLaw | undefined {
  return [...BUILT_IN, ...outside].find((law) => law.name === name);
}

/** Reports the laws from outside that cannot be used, and returns the rest. */
export function checkOutsideLaws(laws: unknown, report: Report): AnyLaw[] {
  if (!Array.isArray(laws)) {
    if (laws !== undefined) report(['laws'], 'Must be a list.', 'Give laws: [law].');
    return [];
  }
  const usable: AnyLaw[] = [];
  for (const [index, law] of (laws as AnyLaw[]).entries()) {
    const malformed = checkLaw(inert(law)).at(0);
    const rival = !malformed && findLaw(law.name, usable);
    if (malformed) {
      const fix = 'Give { name, resistance: (conditions, options) => K_I }.';
      report(['laws', index], malformed.message, fix);
    } else if (rival) {
      const owner = BUILT_IN.includes(rival) ? 'a built-in law' : 'a law given before it';
      report(['laws', index], `The name "${law.name}" is taken by ${owner}.`, 'Rename the law.');
    } else usable.push(law);
  }
  return usable;
}

/** A law of the same shape whose functions do nothing, since the real ones need their options. */
function inert(law: AnyLaw): AnyLaw {
  if (!isRecord(law)) return law;
  const idle = <T>(part: T): T => (typeof part === 'function' ? ((() => 1) as T) : part);
  return { name: law.name, resistance: idle(law.resistance), maxSpeed: idle(law.maxSpeed) };
}

/** The check of `model.crackFront`. The options of a law from outside are its own affair. */
export function crackFrontCheck(outside: readonly AnyLaw[]): Check {
  const names = [...BUILT_IN, ...outside].map(({ name }) => name).join(', ');
  const type = accepting((name) => typeof name === 'string', 'a name', `Use one of ${names}.`);
  return (value, path, report) => {
    if (!isRecord(value)) return section({ type })(value, path, report);
    if (type(value.type, [...path, 'type'], report) === undefined) return {};
    const law = findLaw(value.type, outside);
    if (!law) {
      const fix = `Use one of ${names}, or supply the law: --plugin FILE, or laws in simulate().`;
      report([...path, 'type'], `"${String(value.type)}" is not a known law.`, fix);
      return {};
    }
    const options = OPTIONS.get(law);
    return options ? section({ type, ...options })(value, path, report) : value;
  };
}
