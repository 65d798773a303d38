/** A file or folder that cannot be used. The message names the path, the cause and the fix. */
export class FileError extends Error {
  override readonly name = 'FileError';
}

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file or folder. Check the path.',
  ENOTDIR: 'The path has a file where a folder is needed. Choose another path.',
  EISDIR: 'The path has a folder where a file is needed. Choose another path.',
  EACCES: 'Permission is denied. Change the permissions, or choose another path.',
  EPERM: 'Permission is denied. Change the permissions, or choose another path.',
  EBUSY: 'Another program has it open. Close it there.',
  EROFS: 'The disk is read-only. Choose another path.',
  ENOSPC: 'The disk is full. Free some space, or choose another disk.',
  EDQUOT: 'Your disk quota is used up. Free some space, or choose another disk.',
  ENAMETOOLONG: 'The name is too long. Choose a shorter one.',
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Runs `work`, and turns a failure of the file system into "Cannot `action`: cause and fix". */
export async function attempt<T>(action: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined) throw error;
    const cause = CAUSES[code] ?? (error as Error).message;
    throw new FileError(`Cannot ${action}: ${cause}`, { cause: error });
  }
}
