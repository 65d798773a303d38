const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/**
 * While `work` runs, Ctrl-C aborts its signal and leaves the process alive to save the results.
 * A second one does no more than the first, since npm passes on what the terminal already sent.
 */
export async function withInterrupt(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  for (const name of SIGNALS) process.on(name, abort);
  try {
    await work(controller.signal);
  } finally {
    for (const name of SIGNALS) process.off(name, abort);
  }
}
