/** A study that cannot be made as it was asked for. The message gives the cause and the fix. */
export class StudyError extends Error {
  override readonly name = 'StudyError';

  constructor(message: string, fix: string) {
    super(`${message}\n  Fix: ${fix}`);
  }
}
