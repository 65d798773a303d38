// The entry point of a worker thread. It says that it is ready, then answers each case.
import { pathToFileURL } from 'node:url';
import { parentPort, workerData } from 'node:worker_threads';
import type { CrackFrontLaw } from '@hydrofront/solver';
import type { SweepCase } from '../sweep/plan.js';
import { solveCase } from '../sweep/solve-case.js';
import type { Work } from './pool.js';

const { plan, plugins } = workerData as Work;
const laws: CrackFrontLaw[] = [];
for (const path of plugins) laws.push((await import(pathToFileURL(path).href)).default);

parentPort?.on('message', async (item: SweepCase) => {
  parentPort?.postMessage(JSON.stringify(await solveCase(plan, item, { laws })));
});
parentPort?.postMessage('');
