import type { HistoryRow, Problem } from '@hydrofront/solver';

/** A published constant, and the job whose last row should give it. */
export interface Limit {
  name: string;
  source: string;
  problem: Problem;
  column: 'crackRadius' | 'fluidRadius' | 'inletOpening';
  /** The column is `constant` times `scale`. */
  constant: number;
  scale: number;
}

const [MODULUS, RATE, TIME, VISCOSITY] = [32e9, 0.01, 100, 0.1];
const SLOT = 12 * VISCOSITY;
const TOUGHNESS_FACTOR = Math.sqrt(32 / Math.PI);

const job = (rock: Partial<Problem['rock']>, change: Partial<Problem> = {}): Problem => ({
  geometry: 'radial',
  rock: { planeStrainModulus: MODULUS, toughness: 0, confiningStress: 0, ...rock },
  fluid: { viscosity: VISCOSITY },
  injection: { schedule: [{ from: 0, rate: RATE }] },
  model: { lag: false },
  time: { end: TIME },
  ...change,
});

const limit = (
  [name, source]: [string, string],
  problem: Problem,
  constant: number,
  scale: number,
  column: Limit['column'] = 'crackRadius',
): Limit => ({ name, source, problem, constant, scale, column });

export const limitError = ({ column, constant, scale }: Limit, last: HistoryRow): number =>
  last[column] / (constant * scale) - 1;

export function radialLimits(): Limit[] {
  const source = 'Savitski and Detournay 2002';
  const viscous = ((MODULUS * RATE ** 3 * TIME ** 4) / SLOT) ** (1 / 9);
  const tough = (volume: number): number => ((MODULUS * volume) / (TOUGHNESS_FACTOR * 1e6)) ** 0.4;
  const pulse = {
    schedule: [
      { from: 0, rate: RATE },
      { from: 10, rate: 0 },
    ],
  };
  const powerLaw = ([n, constant]: number[]): Limit => {
    const slot = 2 ** (n + 1) * ((2 * n + 1) / n) ** n;
    const scale = ((MODULUS * RATE ** (n + 2) * TIME ** (2 * n + 2)) / slot) ** (1 / (3 * n + 6));
    const problem = job({}, { fluid: { consistency: 1, flowIndex: n } });
    return limit([`Power law, n = ${n}`, "EPFL's tables, good to 0.1%"], problem, constant, scale);
  };
  return [
    limit(['Viscosity: radius', source], job({}), 0.69784, viscous),
    limit(
      ['Viscosity: inlet opening', source],
      job({}),
      1.1933,
      ((SLOT ** 2 * RATE ** 3 * TIME) / MODULUS ** 2) ** (1 / 9),
      'inletOpening',
    ),
    limit(
      ['Toughness', source],
      job({ toughness: 1e6 }, { fluid: { viscosity: 1e-9 } }),
      0.85464,
      tough(RATE * TIME),
    ),
    limit(
      ['Arrest', source],
      job({ toughness: 1e6 }, { injection: pulse, time: { end: 1e6 } }),
      0.85464,
      tough(10 * RATE),
    ),
    limit(
      ['Leak-off', 'Madyarova 2003'],
      job({ leakOffCoefficient: 0.1 }),
      Number((Math.SQRT2 / Math.PI).toPrecision(6)),
      ((RATE ** 2 * TIME) / 0.2 ** 2) ** 0.25,
    ),
    ...[
      [0.4, 0.7229],
      [0.6, 0.7155],
      [0.8, 0.7071],
    ].map(powerLaw),
    limit(
      ['Pulse', 'Möri and Lecampion 2021'],
      job({}, { injection: pulse, time: { end: 1e5 } }),
      0.836,
      ((MODULUS * (10 * RATE) ** 3 * 1e5) / SLOT) ** (1 / 9),
    ),
    limit(
      ['Very large lag: fluid front', 'Bunger and Detournay 2007, to two digits'],
      job({ toughness: 1e4 }, { model: {} }),
      0.69,
      viscous,
      'fluidRadius',
    ),
  ];
}

export function planeStrainLimits(): Limit[] {
  const geometry = 'plane-strain';
  const viscous = ((MODULUS * RATE ** 3 * TIME ** 4) / SLOT) ** (1 / 6);
  const tough = ((MODULUS * RATE * TIME) / (TOUGHNESS_FACTOR * 1e6)) ** (2 / 3);
  const withLag = ([ratio, crack, fluid]: number[]): Limit[] => {
    const toughness = (ratio * (MODULUS ** 3 * SLOT * RATE) ** 0.25) / TOUGHNESS_FACTOR;
    const problem = job({ toughness }, { geometry, model: {} });
    return [
      limit([`Lag, 𝒦 = ${ratio}: crack`, 'Garagash 2006'], problem, crack, viscous),
      limit([`Lag, 𝒦 = ${ratio}: fluid`, 'Garagash 2006'], problem, fluid, viscous, 'fluidRadius'),
    ];
  };
  return [
    limit(['Viscosity', 'Adachi and Detournay 2002'], job({}, { geometry }), 0.61524, viscous),
    limit(
      ['Toughness', 'Garagash 2006'],
      job({ toughness: 1e6 }, { geometry, fluid: { viscosity: 1e-12 } }),
      Number((2 / Math.PI ** (2 / 3)).toPrecision(6)),
      tough,
    ),
    ...[
      [0.0998, 8.805, 0.5459],
      [0.2502, 2.573, 0.5737],
      [1.0011, 0.6959, 0.6034],
    ].flatMap(withLag),
  ];
}
