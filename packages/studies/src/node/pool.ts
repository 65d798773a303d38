import { Worker } from 'node:worker_threads';
import { StudyError } from '../inputs/study-error.js';
import type { Plan, SweepCase } from '../sweep/plan.js';
import type { CaseRecord } from '../sweep/solve-case.js';

export interface Work {
  plan: Plan;
  /** Absolute paths of modules, each with a crack-front law as its default export. */
  plugins: string[];
}

/** Solves the cases on `jobs` threads, and gives `save` each record as JSON when it is ready. */
export async function solveInWorkers(
  work: Work,
  cases: Iterator<SweepCase>,
  jobs: number,
  save: (record: string) => void,
  signal?: AbortSignal,
): Promise<void> {
  const workers = new Set<Worker>();
  let isStopped = signal?.aborted ?? false;
  const stop = (): void => {
    isStopped = true;
    for (const worker of workers) void worker.terminate();
  };

  /** Resolves when the thread has ended; to true if a case ended it. */
  const serve = (): Promise<boolean> =>
    new Promise((resolve, reject) => {
      const worker = new Worker(new URL('./worker.js', import.meta.url), { workerData: work });
      workers.add(worker);
      let current: SweepCase | undefined;
      let [isReady, cause] = [false, 'It exited.'];
      const keep = (record: string): void => {
        try {
          save(record);
        } catch (error) {
          reject(error);
          stop();
        }
      };
      worker.on('message', (record: string) => {
        isReady = true;
        current = isStopped ? undefined : cases.next().value;
        if (current) worker.postMessage(current);
        else void worker.terminate();
        if (record) keep(record);
      });
      worker.on('error', (error) => (cause = String(error)));
      worker.on('exit', () => {
        workers.delete(worker);
        if (isStopped) return resolve(false);
        if (!isReady) {
          const fix = 'Check that each plugin loads in a worker thread, or use fewer jobs.';
          return reject(new StudyError(`A worker could not start. ${cause}`, fix));
        }
        if (current) keep(JSON.stringify(crashed(current, cause)));
        resolve(current !== undefined);
      });
    });

  signal?.addEventListener('abort', stop);
  try {
    await Promise.all(
      Array.from({ length: jobs }, async () => {
        while (!isStopped && (await serve()));
      }),
    );
  } finally {
    signal?.removeEventListener('abort', stop);
    stop();
  }
}

function crashed([index]: SweepCase, cause: string): CaseRecord {
  return { index, outcome: 'failed', message: `The case ended its worker. ${cause}` };
}
