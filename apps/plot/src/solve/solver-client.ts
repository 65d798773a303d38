import type { Draft } from '../case/draft.js';
import type { Answer, Reply, Request } from './messages.js';

/** A worker that is silent for this long after a request is inside one long, stale step. */
const PATIENCE_MILLISECONDS = 2000;

interface Listeners {
  onProgress: (fraction: number, steps: number) => void;
  onAnswer: (answer: Answer) => void;
}

/** Solves in a worker, and passes on only what concerns the latest request. */
export class SolverClient {
  readonly #listeners: Listeners;
  #worker?: Worker;
  #hasLoaded = false;
  #id = 0;
  #watchdog?: ReturnType<typeof setTimeout>;

  constructor(listeners: Listeners) {
    this.#listeners = listeners;
  }

  solve(draft: Draft): void {
    this.#send({ id: ++this.#id, draft });
    clearTimeout(this.#watchdog);
    if (!this.#hasLoaded) return;
    // Keeping the worker keeps its compiled code, so replacing it is the last resort.
    this.#watchdog = setTimeout(() => {
      this.#discardWorker();
      this.solve(draft);
    }, PATIENCE_MILLISECONDS);
  }

  /** Ends the run, which then answers with its steps so far. */
  stop(): void {
    this.#send({ id: this.#id });
  }

  #send(request: Request): void {
    (this.#worker ??= this.#startWorker()).postMessage(request);
  }

  #startWorker(): Worker {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
      this.#hasLoaded = true;
      if (reply.id !== this.#id) return;
      clearTimeout(this.#watchdog);
      if (reply.kind === 'progress') this.#listeners.onProgress(reply.fraction, reply.steps);
      else this.#listeners.onAnswer(reply);
    };
    worker.onerror = ({ message }) => {
      this.#discardWorker();
      const cause = message || 'It could not be loaded. Is the server still running?';
      this.#listeners.onAnswer({ kind: 'broken', message: cause });
    };
    return worker;
  }

  #discardWorker(): void {
    clearTimeout(this.#watchdog);
    this.#worker?.terminate();
    [this.#worker, this.#hasLoaded] = [undefined, false];
  }
}
