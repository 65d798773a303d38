// `pnpm stress [KIND] [COUNT] [FIRST_SEED]`: solves seeded random jobs, and lists those that go wrong.
import { simulate } from '@hydrofront/solver';
import { layeredJob } from './layered-jobs.js';
import { fault, gelJob, randomJob, specimenJob, wellboreJob } from './random-jobs.js';

const KINDS = {
  radial: { job: randomJob, usual: 2000 },
  'plane-strain': { job: (seed: number) => randomJob(seed, 'plane-strain'), usual: 2000 },
  gel: { job: gelJob, usual: 500 },
  wellbore: { job: wellboreJob, usual: 500 },
  specimen: { job: specimenJob, usual: 500 },
  planar: { job: layeredJob, usual: 100 },
};

const given = process.argv.slice(2);
const kind = given[0] in KINDS ? (given.shift() as keyof typeof KINDS) : 'radial';
const { job, usual } = KINDS[kind];
const [count = usual, first = 0] = given.map(Number);
if (![count, first].every(Number.isInteger) || count < 1) {
  throw new Error(`Give one of ${Object.keys(KINDS).join(', ')}, a count and a first seed.`);
}
const steps: number[] = [];
const warned = new Map<string, number>();
let failed = 0;
for (let seed = first; seed < first + count; seed++) {
  const problem = job(seed);
  const result = await simulate(problem, { signal: AbortSignal.timeout(300_000) });
  const found = fault(problem, result);
  steps.push(result.counts.steps);
  for (const { code } of result.warnings) warned.set(code, (warned.get(code) ?? 0) + 1);
  if (!found) continue;
  failed++;
  console.log(`Seed ${seed}: ${found}\n${JSON.stringify(problem)}`);
}
steps.sort((a, b) => a - b);
console.log(`Steps: median ${steps[count >> 1]}, most ${steps[count - 1]}`);
console.log(`Warnings: ${[...warned].map(([code, jobs]) => `${code} ${jobs}`).join(', ')}`);
console.log(`${count - failed} of ${count} jobs finished and balanced`);
process.exitCode = failed > 0 ? 1 : 0;
