/** A result file that cannot be read back. The message names the file and the cause. */
export class ResultFormatError extends Error {
  override readonly name = 'ResultFormatError';
}
