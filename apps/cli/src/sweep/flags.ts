import type { UnitSystem } from '@hydrofront/io';
import type { SlurmOptions } from '@hydrofront/studies/node';
import { CommandFailure } from '../exit-codes.js';

export interface SweepFlags {
  table?: string;
  sheet?: string;
  vary?: string[];
  grid?: number;
  samples?: number;
  seed?: number;
  out?: string;
  jobs?: number;
  resume?: boolean;
  units: UnitSystem;
  plugin?: string[];
  figures: boolean;
  quiet?: boolean;
  slurm?: boolean;
  partition?: string;
  account?: string;
  time?: string;
  mem?: string;
  tasks?: number;
  maxRunning?: number;
  sbatch?: string[];
}

const PASSED_ON = ['partition', 'account', 'time', 'mem'] as const;

const NEEDED_BY: [keyof SweepFlags, (keyof SweepFlags)[]][] = [
  ['table', ['sheet']],
  ['vary', ['grid', 'samples']],
  ['samples', ['seed']],
  ['slurm', [...PASSED_ON, 'tasks', 'maxRunning', 'sbatch']],
];

/** Refuses a flag that would have no effect. */
export function checkFlags(flags: SweepFlags): void {
  if (flags.out === '') {
    throw new CommandFailure('badInput', '--out is empty. Name a folder, or leave the option out.');
  }
  for (const [needed, dependants] of NEEDED_BY) {
    const idle = dependants.find((name) => flags[name] !== undefined);
    if (!idle || flags[needed] !== undefined) continue;
    const typed = idle.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    throw new CommandFailure('badInput', `--${typed} has no effect without --${needed}.`);
  }
}

export function slurmOptions(flags: SweepFlags): SlurmOptions | undefined {
  if (!flags.slurm) return undefined;
  const given = PASSED_ON.filter((name) => flags[name] !== undefined);
  const sbatch = [...given.map((name) => `--${name}=${flags[name]}`), ...(flags.sbatch ?? [])];
  return { tasks: flags.tasks, maxRunning: flags.maxRunning, sbatch };
}
