import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import type { Design } from '../sweep/design.js';
import { caseAt, type SweepCase } from '../sweep/plan.js';
import type { Work } from './pool.js';

// These files last for one job array, whose tasks run the same Node and the same installation.

/** Shares the cases among the tasks, in a new folder inside `journal`, and returns that folder. */
export function writeTasks(
  journal: string,
  work: Work,
  design: Design,
  pending: number[],
  tasks: number,
): string {
  const folder = mkdtempSync(join(journal, 'slurm-'));
  writeFileSync(join(folder, 'work'), serialize(work));
  const edge = (task: number): number => Math.floor((task * pending.length) / tasks);
  for (let task = 0; task < tasks; task++) {
    const cases = pending.slice(edge(task), edge(task + 1)).map((index) => caseAt(design, index));
    writeFileSync(join(folder, `${task}.cases`), serialize(cases));
  }
  return folder;
}

export function readTask(folder: string, task: string): { work: Work; cases: SweepCase[] } {
  return {
    work: deserialize(readFileSync(join(folder, 'work'))),
    cases: deserialize(readFileSync(join(folder, `${task}.cases`))),
  };
}
