// The tables of docs/paper.md: `pnpm exec tsx --tsconfig tsconfig.json examples/paper/measure.ts`.
import { type Problem, simulate, type SimulationResult } from '@hydrofront/solver';
import { deviations, loadReference } from '../../verification/reference-cases.js';
import { benchmark, PAPER_NUMERICS, ROCK_NAMES, type RockName } from './benchmark.js';
import { frontPressureError, largestChange, onGradedMesh, termSizes } from './claims.js';

const COARSE = { scheme: 'staggered', elements: 20, timeStep: 2e-6 } as const;
const short = (value: number): string => value.toExponential(1);

function error(rock: RockName, result: SimulationResult): string {
  const all = deviations(loadReference(`benchmark-${rock}`), result);
  return short(all.filter(({ time }) => time === 3e-4)[0].error);
}

async function timed(rock: RockName, name: string, problem: Problem): Promise<SimulationResult> {
  const began = process.cpuUsage();
  const result = await simulate(problem);
  const seconds = (process.cpuUsage(began).user / 1e6).toFixed(1);
  console.log(rock, name, 'error', error(rock, result), result.counts, `${seconds} s`);
  return result;
}

for (const rock of ROCK_NAMES) {
  await timed(rock, 'newton', benchmark(rock, {}));
  const coarse = await timed(rock, '20 elements', benchmark(rock, COARSE));
  await timed(rock, '20, poiseuille', benchmark(rock, { ...COARSE, fluidFront: 'poiseuille' }));
  const paper = await timed(rock, '80 elements', benchmark(rock));
  const { byFluidRadius, byRadius } = termSizes(benchmark(rock), paper, PAPER_NUMERICS.elements);
  console.log(rock, '∂A/∂ℓ term', short(byFluidRadius), '∂A/∂r term', short(byRadius));

  const exact = await simulate(benchmark(rock, { tolerance: 1e-4 }));
  const graded = await onGradedMesh(benchmark(rock, COARSE));
  const [uniformError, gradedError] = [coarse, graded].map((run) => frontPressureError(run, exact));
  console.log(rock, 'front pressure: uniform', short(uniformError), 'graded', short(gradedError));
  console.log(rock, 'graded error', error(rock, graded));
}

const griffith = await simulate(benchmark('medium', COARSE));
for (const viscosity of [1e8, 1e7, 1e6, 1e5]) {
  const model = { crackFront: { type: 'viscous', viscosity } };
  const viscous = await simulate({ ...benchmark('medium', COARSE), model });
  console.log('η', short(viscosity), 'from Griffith', short(largestChange(viscous, griffith)));
}
