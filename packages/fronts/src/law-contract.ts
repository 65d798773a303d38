import type { CrackFrontLaw, FrontConditions } from './laws/law.js';

export interface LawFailure {
  check: 'shape' | 'top-speed' | 'value' | 'repeatable' | 'rises-with-speed';
  message: string;
}

type Rock = Pick<FrontConditions, 'toughness' | 'planeStrainModulus'>;

/** Gelatine, acrylic and hard rock. */
const ROCKS: readonly Rock[] = [
  { toughness: 1e2, planeStrainModulus: 1e4 },
  { toughness: 1.3e6, planeStrainModulus: 4e9 },
  { toughness: 2e6, planeStrainModulus: 6e10 },
];
const EXTENSIONS = [0, ...halfDecades(-9, 4)];
const SPEEDS = [0, ...halfDecades(-12, 9)];
const SHARES_OF_TOP_SPEED = [0.01, 0.1, 0.5, 0.9, 0.999];
const ROUND_OFF = 1e-12;

/**
 * What the solvers need of a law, tried over a wide range of speeds and extensions. Gives the first
 * failure of each check, or an empty list. A law made for one material may name its `rock`.
 */
export function checkLaw<Options>(
  law: CrackFrontLaw<Options>,
  options: Options = {} as Options,
  rock?: Rock,
): LawFailure[] {
  const malformed = describeMalformedLaw(law);
  if (malformed) return [{ check: 'shape', message: malformed }];
  const failures = (rock ? [rock] : ROCKS).flatMap((each) => [...probe(law, options, each)]);
  const checks = [...new Set(failures.map(({ check }) => check))];
  return checks.flatMap((name) => failures.find(({ check }) => check === name) ?? []);
}

function describeMalformedLaw(law: unknown): string | undefined {
  if (typeof law !== 'object' || law === null) {
    return 'The law is not an object with a name and a resistance.';
  }
  const { name, resistance, maxSpeed } = law as Record<string, unknown>;
  if (typeof name !== 'string' || name.trim() === '') return 'The law has no name, as text.';
  if (typeof resistance !== 'function') return `The resistance of "${name}" is not a function.`;
  if (maxSpeed !== undefined && typeof maxSpeed !== 'function') {
    return `The maxSpeed of "${name}" is not a function.`;
  }
  return undefined;
}

function* probe<Options>(
  law: CrackFrontLaw<Options>,
  options: Options,
  { toughness, planeStrainModulus }: Rock,
): Generator<LawFailure> {
  const top = attempt(() =>
    law.maxSpeed ? law.maxSpeed({ planeStrainModulus }, options) : Infinity,
  );
  if (typeof top !== 'number' || !(top > 0)) {
    const message = `maxSpeed ${describe(top)} for E′ = ${planeStrainModulus} Pa. It must give a positive speed.`;
    return yield { check: 'top-speed', message };
  }
  const speeds = [...SPEEDS, ...SHARES_OF_TOP_SPEED.map((share) => share * top)]
    .filter((speed) => speed < top)
    .sort((a, b) => a - b);
  const points = EXTENSIONS.flatMap((extension) =>
    speeds.map((speed) => ({ toughness, speed, extension, planeStrainModulus })),
  );
  const evaluate = (point: FrontConditions): number | string =>
    attempt(() => law.resistance({ ...point }, options));
  const values = points.map(evaluate);
  // In reverse order, so that a law which remembers its last call shows it.
  const repeats = [...points].reverse().map(evaluate).reverse();

  for (const [index, point] of points.entries()) {
    const [before, value, repeat] = [values[index - 1], values[index], repeats[index]];
    const fail = (check: LawFailure['check'], rule: string): LawFailure => ({
      check,
      message: `resistance ${describe(value)} at ${JSON.stringify(point)}. ${rule}`,
    });
    if (typeof value !== 'number' || !(value >= 0 && value < Infinity)) {
      yield fail('value', 'It must give a finite number, 0 or more, at any speed below maxSpeed.');
    } else if (repeat !== value) {
      yield fail('repeatable', `Called again, it ${describe(repeat)}. A law must keep no state.`);
    } else if (point.speed > 0 && typeof before === 'number' && value < before * (1 - ROUND_OFF)) {
      yield fail('rises-with-speed', `It must not fall with speed, and was ${before} when slower.`);
    }
  }
}

/** The number that `call` returns, or in words what it did instead. */
function attempt(call: () => unknown): number | string {
  try {
    const value = call();
    return typeof value === 'number' ? value : `gave a value of type ${typeof value}`;
  } catch (error) {
    return `threw "${error instanceof Error ? error.message : String(error)}"`;
  }
}

function describe(outcome: number | string): string {
  return typeof outcome === 'number' ? `gave ${outcome}` : outcome;
}

function halfDecades(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, step) => [
    Number(`1e${from + step}`),
    Number(`3e${from + step}`),
  ]).flat();
}
