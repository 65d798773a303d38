import { join, parse, resolve } from 'node:path';
import { ResultFolder } from '@hydrofront/io/node';
import { simulate, type SimulationResult } from '@hydrofront/solver';
import type { Command } from 'commander';
import { CommandFailure } from '../exit-codes.js';
import { withInterrupt } from '../interrupt.js';
import { loadCase, type LoadedCase } from '../load-case.js';
import { pluginOption } from '../load-plugins.js';
import { startProgressBar } from '../report/progress-bar.js';
import { describeRun } from '../report/summary.js';
import { print, printError } from '../terminal.js';
import { writeFigures } from '../write-figures.js';

interface RunOptions {
  out?: string;
  plugin?: string[];
  figures: boolean;
  quiet?: boolean;
}

export function addRunCommand(program: Command): void {
  program
    .command('run')
    .description('solve a case; write tables and figures, and print a summary')
    .argument('<case>', 'the case file, in YAML or JSON')
    .option('--out <dir>', 'the folder for the results (default: out/ and the name of the case)')
    .addOption(pluginOption())
    .option('--no-figures', 'write the tables only')
    .option('--quiet', 'print only warnings and errors')
    .action(run);
}

async function run(casePath: string, options: RunOptions): Promise<void> {
  if (options.out === '') {
    throw new CommandFailure('badInput', '--out is empty. Name a folder, or leave the option out.');
  }
  const loaded = await loadCase(casePath, options.plugin);
  const { problem } = loaded;
  const out = options.out ?? join('out', parse(casePath).name);
  const report = (text: string): void => (options.quiet ? undefined : print(text));

  await withInterrupt(async (signal) => {
    // Opened first, so that a folder that cannot be used costs no solve.
    const folder = await ResultFolder.open(out);
    const result = await solve(loaded, signal, !options.quiet);
    await folder.write(problem, result);

    for (const { message } of result.warnings) printError(`warning: ${message}`);
    report(describeRun(problem, result));
    report(`\nTables in ${resolve(out)}\n  history.csv, profiles.csv, summary.json`);

    if (options.figures && !signal.aborted) {
      const names = await writeFigures(folder, problem, result, signal);
      const images = names.map((name) => `${name}.png`).join(', ');
      if (images) report(`Figures in ${resolve(out)}\n  ${images}, and each as .svg`);
    }

    const saved = `The results so far are in ${resolve(out)}`;
    if (result.outcome === 'failed')
      throw new CommandFailure('gaveUp', `${result.message}\n${saved}`);
    if (signal.aborted) throw new CommandFailure('interrupted', `Interrupted. ${saved}`);
  });
}

async function solve(
  { problem, laws }: LoadedCase,
  signal: AbortSignal,
  showProgress: boolean,
): Promise<SimulationResult> {
  const bar = showProgress ? await startProgressBar() : undefined;
  try {
    return await simulate(problem, { laws, signal, onProgress: bar?.update });
  } finally {
    bar?.stop();
  }
}
