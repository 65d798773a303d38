// The entry point of one task of a job array: node slurm-task.js FOLDER TASK JOBS
import { dirname } from 'node:path';
import { withJournalFile } from './journal.js';
import { solveInWorkers } from './pool.js';
import { readTask } from './task-files.js';

const [folder, task, jobs] = process.argv.slice(2);
const { work, cases } = readTask(folder, task);
await withJournalFile(dirname(folder), (save) =>
  solveInWorkers(work, cases.values(), Math.min(Number(jobs), cases.length), save),
);
