/** For work of unknown length: `show` rewrites one line of standard error, on a terminal only. */
export async function withStatus<Result>(
  quiet: boolean | undefined,
  work: (show: (status: string) => void) => Promise<Result>,
): Promise<Result> {
  const show = (status: string): void => {
    if (!quiet && process.stderr.isTTY) process.stderr.write(`\r${status}\x1b[K`);
  };
  try {
    return await work(show);
  } finally {
    show('');
  }
}
