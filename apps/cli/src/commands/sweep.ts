import { InvalidArgumentError, Option, type Command } from 'commander';
import { pluginOption } from '../load-plugins.js';
import type { SweepFlags } from '../sweep/flags.js';
import { unitsOption } from '../units-option.js';

const EXAMPLES = `
Examples:
  hydrofront sweep job.yaml --table cases.csv
  hydrofront sweep job.yaml --vary "injection.rate [bpm]=5,10,20" --vary "rock.poissonRatio=0.1..0.4"
  hydrofront sweep job.yaml --vary "fluid.viscosity [cP]=log 1..1000" --samples 5000 --slurm`;

export function addSweepCommand(program: Command): void {
  program
    .command('sweep')
    .description('solve a case for many values of its inputs; write sweep.csv and figures')
    .argument('<case>', 'the case file, in YAML or JSON')
    .option('--table <file>', 'a case for each row; headers like "rock.toughness [MPa*m^0.5]"')
    .option('--sheet <name>', 'the sheet, if the table is a workbook')
    .addOption(
      repeatable('--vary <input>', '"KEY [UNIT]=" and then 1,2,5 or 1..5 or log 1..5').conflicts(
        'table',
      ),
    )
    .addOption(whole('--grid <n>', 'the points in each range (default: 5)', 2).conflicts('samples'))
    .addOption(whole('--samples <n>', 'Latin-hypercube samples, in place of a grid', 1))
    .addOption(whole('--seed <n>', 'the seed of the samples (default: 1)', 0, 2 ** 32 - 1))
    .option('--out <dir>', 'the folder for the results (default: out/NAME-sweep)')
    .addOption(whole('--jobs <n>', 'worker threads (default: one a core; 1 a Slurm task)', 1, 512))
    .option('--resume', 'keep the cases that the folder has solved, or refuse if the sweep differs')
    .addOption(unitsOption('the results and figures'))
    .addOption(pluginOption())
    .option('--no-figures', 'write the tables only')
    .option('--quiet', 'print only warnings and errors')
    .option('--slurm', 'run as a Slurm job array, over a folder that the nodes share')
    .optionsGroup('With --slurm:')
    .option('--partition <name>', 'the partition')
    .option('--account <name>', 'the account to charge')
    .option('--time <limit>', "each task's time limit, such as 30 or 2:00:00")
    .option('--mem <size>', "each task's memory, such as 500M")
    .addOption(
      whole('--tasks <n>', 'the size of the array (default: one for 100 cases)', 1, 10_000),
    )
    .addOption(whole('--max-running <n>', 'how many tasks may run at once', 1))
    .addOption(repeatable('--sbatch <option>', 'another option for sbatch, such as --qos=high'))
    .addHelpText('after', EXAMPLES)
    .action(async (casePath: string, flags: SweepFlags) => {
      const { sweepCase } = await import('../sweep/sweep-case.js');
      await sweepCase(casePath, flags);
    });
}

function repeatable(flags: string, description: string): Option {
  return new Option(flags, `${description} (repeatable)`).argParser(
    (value, values: string[] = []) => [...values, value],
  );
}

function whole(flags: string, description: string, least: number, most = 1_000_000): Option {
  return new Option(flags, description).argParser((text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  });
}
