import { CommandFailure } from './exit-codes.js';

/** Reports a study that was refused as bad input. Only the commands that need studies load them. */
export async function asBadInput(error: unknown): Promise<never> {
  const { StudyError } = await import('@hydrofront/studies');
  throw error instanceof StudyError ? new CommandFailure('badInput', error.message) : error;
}
