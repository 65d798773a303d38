import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { StudyError } from '../inputs/study-error.js';
import type { Design } from '../sweep/design.js';
import type { Journal } from './journal.js';
import type { Work } from './pool.js';
import type { SweepOptions } from './run-sweep.js';
import { jobsNamed, quote, slurmCommand } from './slurm-commands.js';
import type { SweepFolder } from './sweep-folder.js';
import { writeTasks } from './task-files.js';

export interface SlurmOptions {
  /** The size of the array. By default a task for each 100 cases, from 4 to 1000. */
  tasks?: number;
  /** How many tasks may run at once. */
  maxRunning?: number;
  /** Options for sbatch, each one word, such as `--partition=short`. */
  sbatch?: readonly string[];
}

interface SlurmSweep extends SweepOptions {
  slurm: SlurmOptions;
  jobs: number;
  work: Work;
  design: Design;
  journal: Journal;
  folder: SweepFolder;
}

const MAX_IDLE_ARRAYS = 3;
const MAX_QUEUE_FAILURES = 20;
const LONGEST_POLL_MS = 15_000;
/** The sweep sets these, or could not follow its job with them. */
const RESERVED = ['array', 'job-name', 'output', 'cpus-per-task', 'wrap', 'test-only', 'clusters'];

/** Throws a StudyError unless Slurm is there and would accept these options. */
export async function checkSlurm({ sbatch = [] }: SlurmOptions, jobs: number): Promise<void> {
  for (const option of sbatch) {
    const name = /^--([a-z][a-z-]*)(?:=|$)/.exec(option)?.[1];
    if (name && !RESERVED.includes(name)) continue;
    const fix = name ? 'Leave it out.' : 'Use the long form, such as --qos=high.';
    throw new StudyError(`A sweep cannot pass ${option} to sbatch.`, fix);
  }
  const args = ['--test-only', `--cpus-per-task=${jobs}`, ...sbatch];
  await slurmCommand('sbatch', args, '#!/bin/sh\n');
}

/** Submits what remains until nothing does. Resolves to the reason if it has to give up. */
export async function solveOnSlurm(sweep: SlurmSweep): Promise<string | undefined> {
  const { journal, folder, signal, onNote } = sweep;
  // The name follows from the sweep, so a resumed one finds the job that it left running.
  const name = `hydrofront-${createHash('sha256').update(folder.journal).digest('hex').slice(0, 12)}`;
  let logs = '';
  try {
    if (!folder.isResumed) await slurmCommand('scancel', jobsNamed(name));
    await waitFor(name, sweep);
    for (let idle = 0; journal.done < journal.count && !signal?.aborted;) {
      const before = journal.done;
      if (idle === MAX_IDLE_ARRAYS) {
        return `${idle} job arrays in a row solved no case. Check the limits, and that the nodes share the folder, Node and Hydrofront. The logs are in ${logs}`;
      }
      if (logs) onNote?.(`Tasks were lost, so ${journal.count - before} cases will run again.`);
      logs = await submit(name, sweep);
      await waitFor(name, sweep);
      idle = journal.done > before ? 0 : idle + 1;
    }
  } catch (error) {
    if (!(error instanceof StudyError)) throw error;
    // Ctrl-C also reaches whichever of Slurm's commands is running.
    if (!signal?.aborted) return error.message;
  }
  if (signal?.aborted) {
    await slurmCommand('scancel', jobsNamed(name)).catch(() =>
      onNote?.(`The job may still be running. Stop it with: scancel --name=${name}`),
    );
  }
  return undefined;
}

/** Resolves to the folder of the array's logs. */
async function submit(name: string, sweep: SlurmSweep): Promise<string> {
  const { slurm, jobs, work, design, journal, folder, onNote } = sweep;
  const pending = [...journal.pending()];
  const usual = Math.min(1000, Math.max(4, Math.ceil(pending.length / 100)));
  const tasks = Math.min(slurm.tasks ?? usual, pending.length);
  const files = writeTasks(folder.journal, work, design, pending, tasks);
  const entry = fileURLToPath(new URL('./slurm-task.js', import.meta.url));
  const command = [process.execPath, entry, files].map(quote).join(' ');
  const args = [
    '--parsable',
    `--job-name=${name}`,
    `--array=0-${tasks - 1}${slurm.maxRunning ? `%${slurm.maxRunning}` : ''}`,
    `--cpus-per-task=${jobs}`,
    `--output=${join(files.replaceAll('%', '%%'), '%a.log')}`,
    ...(slurm.sbatch ?? []),
  ];
  const script = `#!/bin/sh\nexec ${command} "$SLURM_ARRAY_TASK_ID" ${jobs}\n`;
  const [id] = (await slurmCommand('sbatch', args, script)).split(';');
  onNote?.(`Submitted Slurm job ${id}: ${pending.length} cases in an array of ${tasks}.`);
  return files;
}

/** Until no job of this name is in the queue, or the sweep is aborted. */
async function waitFor(name: string, sweep: SlurmSweep): Promise<void> {
  const { journal, signal, onProgress, onNote } = sweep;
  const told = new Set(['None', 'Resources', 'Priority', 'JobArrayTaskLimit']);
  const query = ['--noheader', '--all', '--format=%T %r', ...jobsNamed(name)];
  for (let pause = 300, failures = 0; !signal?.aborted;) {
    // A busy controller drops a request now and then, which says nothing about the job.
    const queue = await slurmCommand('squeue', query).catch((error: unknown) => {
      if (++failures === MAX_QUEUE_FAILURES) throw error;
    });
    journal.scan();
    onProgress?.(journal.done, journal.count);
    if (queue === '') return;
    if (queue) failures = 0;
    for (const [, reason] of (queue ?? '').matchAll(/^PENDING (.+)$/gm)) {
      if (!told.has(reason)) onNote?.(`Slurm is holding tasks back: ${reason}`);
      told.add(reason);
    }
    await sleep(pause, undefined, { signal }).catch(() => undefined);
    pause = Math.min(1.15 * pause, LONGEST_POLL_MS);
  }
}
