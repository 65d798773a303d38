import { readdir, readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** The contents of each file, by its path in a URL. */
export type AppFiles = ReadonlyMap<string, Buffer>;

export function findAppFolder(): string {
  const manifest = createRequire(import.meta.url).resolve('@hydrofront/plot/package.json');
  return join(dirname(manifest), 'dist');
}

/**
 * Reads the whole app at once, so that no request is ever turned into a path on disk. Links and
 * hidden files are left out.
 */
export async function readAppFiles(folder: string, prefix = ''): Promise<AppFiles> {
  const files = new Map<string, Buffer>();
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    if (entry.name.startsWith('.')) continue;
    const path = join(folder, entry.name);
    const address = `${prefix}/${entry.name}`;
    if (entry.isFile()) files.set(address, await readFile(path));
    if (entry.isDirectory()) {
      for (const file of await readAppFiles(path, address)) files.set(...file);
    }
  }
  return files;
}
