import { TableError } from '@hydrofront/io';

export function inWords(error: unknown): string {
  if (error instanceof TableError) return `${error.message} ${error.fix}`;
  return error instanceof Error ? error.message : String(error);
}
