import type { Problem, SimulationResult } from '@hydrofront/solver';
import { mkdir, readdir, readFile, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { formatResults } from '../results/result-files.js';
import { attempt, errorCode, FileError } from './file-error.js';
import { PARTIAL_PREFIX, writeTogether, type FileContents } from './write-together.js';

/** Lists the files that we wrote, one to a line. No other file is ever replaced or removed. */
const MANIFEST = '.hydrofront-files';
const PLAIN_NAME = /^\w[\w.-]*$/;
const LITTER = new Set(['.DS_Store', 'Thumbs.db', 'desktop.ini', '.gitkeep', '.gitignore']);

/** Where a run's files go. Every method throws a FileError that gives the cause and the fix. */
export class ResultFolder {
  readonly path: string;
  #ours: ReadonlySet<string> = new Set();

  private constructor(path: string) {
    this.path = path;
  }

  /**
   * Takes a folder that is new, empty or holds earlier results, which stay until `write`.
   * Call it before solving, so that a bad path costs no time.
   */
  static async open(path: string): Promise<ResultFolder> {
    const folder = new ResultFolder(path);
    await attempt(`write results to ${path}`, () => folder.#claim());
    return folder;
  }

  /** Writes the tables and the summary, and removes what else an earlier run left. */
  async write(problem: Problem, result: SimulationResult): Promise<void> {
    const files = formatResults(problem, result);
    await attempt(`write results to ${this.path}`, async () => {
      await this.#put(files);
      await this.#remove([...this.#ours].filter((name) => !Object.hasOwn(files, name)));
      await this.#record(Object.keys(files));
    });
  }

  /** Adds files such as figures, by name, directly in the folder. Call it after `write`. */
  async writeExtra(files: FileContents): Promise<void> {
    const odd = Object.keys(files).find((name) => !PLAIN_NAME.test(name));
    if (odd !== undefined) {
      throw new FileError(`Cannot write "${odd}": Use a plain file name, such as fronts.svg.`);
    }
    await attempt(`write results to ${this.path}`, () => this.#put(files));
  }

  async #claim(): Promise<void> {
    await makeFolder(this.path);
    const entries = await readdir(this.path);
    const partials = entries.filter((name) => name.startsWith(PARTIAL_PREFIX));
    let listed: string[] = [];
    if (entries.includes(MANIFEST)) {
      listed = (await readFile(join(this.path, MANIFEST), 'utf8')).split(/\r?\n/);
    } else {
      this.#refuse(entries.filter((name) => !LITTER.has(name) && !partials.includes(name)));
    }
    await this.#remove(partials);
    // Writing the list now also proves that the folder can be written to.
    await this.#record(listed.filter((name) => entries.includes(name)));
  }

  async #put(files: FileContents): Promise<void> {
    const added = Object.keys(files).filter((name) => !this.#ours.has(name));
    // Many file systems take Fronts.svg and fronts.svg for one file.
    const wanted = new Set(added.map((name) => name.toLowerCase()));
    this.#refuse((await readdir(this.path)).filter((name) => wanted.has(name.toLowerCase())));
    // Listed first, so that a run killed in between leaves no file that looks like someone else's.
    await this.#record([...this.#ours, ...added]);
    await writeTogether(this.path, files);
  }

  async #record(names: readonly string[]): Promise<void> {
    await writeTogether(this.path, { [MANIFEST]: names.map((name) => `${name}\n`).join('') });
    this.#ours = new Set(names);
  }

  async #remove(names: readonly string[]): Promise<void> {
    for (const name of names) await rm(join(this.path, name), { force: true });
  }

  #refuse(foreign: readonly string[]): void {
    if (foreign.length === 0) return;
    const shown = foreign.slice(0, 3).join(', ') + (foreign.length > 3 ? ' and more' : '');
    throw new FileError(
      `Cannot write results to ${this.path}: It holds files that Hydrofront did not write ` +
        `(${shown}). Choose a new or empty folder.`,
    );
  }
}

// Node's recursive mkdir retries for ever where a file system answers ENOENT to every new name.
async function makeFolder(path: string): Promise<void> {
  const make = (): Promise<void> =>
    mkdir(path).catch((error: unknown) => {
      if (errorCode(error) !== 'EEXIST') throw error;
    });
  try {
    await make();
  } catch (error) {
    if (errorCode(error) !== 'ENOENT' || dirname(path) === path) throw error;
    await makeFolder(dirname(path));
    await make();
  }
}
