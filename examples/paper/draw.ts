// `pnpm paper [FOLDER]`: solves the paper's benchmark with its own scheme, and draws its figures.
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { renderFigure } from '@hydrofront/figures/node';
import { simulate, type SimulationResult } from '@hydrofront/solver';
import { benchmark, type RockName } from './benchmark.js';
import { paperFigures } from './figures.js';

async function solve(rock: RockName): Promise<SimulationResult> {
  const result = await simulate(benchmark(rock));
  if (result.outcome !== 'completed') throw new Error(`${rock}: ${result.message}`);
  console.error(`${rock}: ${result.message}`);
  for (const { message } of result.warnings) console.error(`  Warning: ${message}`);
  return result;
}

const folder = process.argv[2] ?? join('out', 'paper');
await mkdir(folder, { recursive: true });
const results = {
  compliant: await solve('compliant'),
  medium: await solve('medium'),
  stiff: await solve('stiff'),
};
for (const figure of paperFigures(results)) {
  const { svg, png } = await renderFigure(figure);
  const path = join(folder, figure.name);
  await writeFile(`${path}.svg`, svg);
  await writeFile(`${path}.png`, png);
  console.log(`Wrote ${path}.svg and ${path}.png`);
}
