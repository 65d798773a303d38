import { InvalidArgumentError, type Command } from 'commander';
import { CommandFailure } from '../exit-codes.js';
import { withInterrupt } from '../interrupt.js';
import { loadCase } from '../load-case.js';
import { pluginOption } from '../load-plugins.js';
import { describeRefinement } from '../report/refinement.js';
import { withStatus } from '../report/status-line.js';
import { sizeName } from '../report/summary.js';
import { asBadInput } from '../study-errors.js';
import { print, printError } from '../terminal.js';

export function addRefineCommand(program: Command): void {
  program
    .command('refine')
    .description('solve a case at several resolutions; print errors and observed orders')
    .argument('<case>', 'the case file, in YAML or JSON')
    .option(
      '--levels <count>',
      'how many resolutions, from 3 to 8 (default: 4; planar: 3)',
      wholeNumber,
    )
    .addOption(pluginOption())
    .action(refineCase);
}

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

async function refineCase(
  path: string,
  options: { levels?: number; plugin?: string[] },
): Promise<void> {
  const { problem, laws } = await loadCase(path, options.plugin);
  const { refine } = await import('@hydrofront/studies');
  await withInterrupt(async (signal) => {
    const study = await withStatus(false, (show) => {
      let level = 0;
      const onProgress = (): void => show(`Solving level ${++level}`);
      onProgress();
      return refine(problem, { levels: options.levels, laws, signal, onProgress }).catch(
        asBadInput,
      );
    });
    const own = study.levels.find(({ isOwn }) => isOwn);
    for (const { message } of own?.result.warnings ?? []) printError(`warning: ${message}`);
    print(describeRefinement(study, sizeName(problem)));

    const { outcome, message } = study.levels[study.levels.length - 1].result;
    const cause = `Level ${study.levels.length} did not finish. ${message}`;
    if (outcome === 'failed') throw new CommandFailure('gaveUp', cause);
    if (outcome === 'aborted') throw new CommandFailure('interrupted', cause);
  });
}
