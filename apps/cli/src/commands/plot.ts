import type { Command } from 'commander';
import type { PlotOptions } from '../plot/plot-folders.js';
import { unitsOption } from '../units-option.js';

export function addPlotCommand(program: Command): void {
  program
    .command('plot')
    .description('draw one or several runs; write figures and report.html')
    .argument('<dir...>', 'folders of results, as written by run')
    .option('--out <dir>', 'the folder for the figures and the report (default: the first one)')
    .addOption(unitsOption('the figures and the report'))
    .action(async (paths: string[], options: PlotOptions) => {
      const { plotFolders } = await import('../plot/plot-folders.js');
      await plotFolders(paths, options);
    });
}
