import { FileError } from '@hydrofront/io/node';
import { ProblemError } from '@hydrofront/solver';
import { CommanderError } from 'commander';
import { printError } from './terminal.js';

export const EXIT_CODES = {
  done: 0,
  bug: 1,
  notBuilt: 1,
  badInput: 2,
  gaveUp: 3,
  interrupted: 130,
} as const;

export const EXIT_CODES_HELP = `Exit codes:
  ${EXIT_CODES.done} done, ${EXIT_CODES.badInput} bad input, ${EXIT_CODES.gaveUp} the solver gave up, ${EXIT_CODES.interrupted} interrupted`;

/** Ends a command. The message gives the cause and, where there is one, the fix. */
export class CommandFailure extends Error {
  constructor(
    readonly kind: 'notBuilt' | 'badInput' | 'gaveUp' | 'interrupted',
    message: string,
  ) {
    super(message);
  }
}

/** Tells the user what a command threw, and returns the exit code for it. */
export function reportFailure(error: unknown): number {
  if (error instanceof CommanderError) {
    // Commander has printed its message already. It throws after --help and --version, too.
    return error.exitCode === 0 ? EXIT_CODES.done : EXIT_CODES.badInput;
  }
  if (error instanceof CommandFailure) {
    printError(error.kind === 'interrupted' ? error.message : `error: ${error.message}`);
    return EXIT_CODES[error.kind];
  }
  if (error instanceof FileError || error instanceof ProblemError) {
    printError(`error: ${error.message}`);
    return EXIT_CODES.badInput;
  }
  printError(`internal error: ${String(error)}`);
  printError('This is a fault in Hydrofront. Please report it, with your case file.');
  return EXIT_CODES.bug;
}
