import cliProgress from 'cli-progress';
import { printError } from '../terminal.js';

export interface SweepProgress {
  onProgress(done: number, count: number): void;
  onNote(note: string): void;
  /** Erases the bar. */
  stop(): void;
}

/** Notes on standard error, and a bar below them when that is a terminal. */
export function sweepProgress(): SweepProgress {
  const bar = new cliProgress.SingleBar({
    format: '[{bar}] {percentage}%  {value} of {total} cases',
    barsize: 24,
    clearOnComplete: true,
    linewrap: true,
  });
  let isShown = false;
  const stop = (): void => {
    if (isShown) bar.stop();
    isShown = false;
  };
  return {
    onProgress: (done, count) => {
      if (!process.stderr.isTTY) return;
      if (isShown) bar.update(done);
      else bar.start(count, done);
      isShown = true;
    },
    onNote: (note) => {
      stop();
      printError(note);
    },
    stop,
  };
}
