// `pnpm stress [COUNT] [FIRST_SEED]`: solves seeded random jobs, and lists those that go wrong.
import { simulate } from '@hydrofront/solver';
import { fault, randomJob } from './random-jobs.js';

const [count = 2000, first = 0] = process.argv.slice(2).map(Number);
const steps: number[] = [];
const warned = new Map<string, number>();
let failed = 0;
for (let seed = first; seed < first + count; seed++) {
  const problem = randomJob(seed);
  const result = await simulate(problem, { signal: AbortSignal.timeout(60_000) });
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
