import type { Progress } from '@hydrofront/solver';
import { formatNumber } from './format.js';

export interface ProgressBar {
  update(progress: Progress): void;
  /** Erases the bar. */
  stop(): void;
}

/** A bar on standard error; none when that is a file or a pipe. */
export async function startProgressBar(): Promise<ProgressBar | undefined> {
  if (!process.stderr.isTTY) return undefined;

  const { default: cliProgress } = await import('cli-progress');
  const bar = new cliProgress.SingleBar({
    format: '[{bar}] {percentage}%  {status}',
    barsize: 24,
    clearOnComplete: true,
    // Cuts a long line, instead of switching off the terminal's wrapping until a clean exit.
    linewrap: true,
  });
  bar.start(1, 0, { status: 'starting' });
  return {
    update: ({ fraction, row }) =>
      bar.update(fraction, {
        status: `${formatNumber(row.time)} s, radius ${formatNumber(row.crackRadius)} m`,
      }),
    stop: () => bar.stop(),
  };
}
