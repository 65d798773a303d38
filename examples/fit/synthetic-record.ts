// A synthetic pressure record: the solver's own answer for the minifrac example, plus seeded noise.
import { exampleCases, parseCase, type Measurements } from '@hydrofront/io';
import { simulate } from '@hydrofront/solver';
import { Draws } from '../../verification/random-jobs.js';

export const TRUTH = { 'rock.confiningStress': 30e6, 'rock.leakOffCoefficient': 2e-5 };

/** The gauge's standard deviation, in Pa. */
const NOISE = 20e3;
const TIMES = Array.from({ length: 180 }, (_, i) => 5 * (i + 1));

/** Solves once, and gives the record for any seed. */
export async function syntheticRecords(): Promise<(seed: number) => Measurements> {
  // Finer than a fit's solves, and with a step on every row, so that their errors count.
  const { history } = await simulate({
    ...parseCase(exampleCases.minifrac),
    numerics: { tolerance: 2e-4 },
    time: { end: TIMES[TIMES.length - 1], outputs: TIMES },
  });
  const exact = history.filter(({ time }) => TIMES.includes(time));
  if (exact.length !== TIMES.length) throw new Error('The minifrac example was not solved.');
  return (seed) => {
    const draws = new Draws(seed);
    const normal = (): number =>
      Math.sqrt(-2 * Math.log(1 - draws.uniform())) * Math.cos(2 * Math.PI * draws.uniform());
    const wellPressure = exact.map((row) => row.wellPressure + NOISE * normal());
    return { time: TIMES, columns: { wellPressure }, unused: [] };
  };
}
