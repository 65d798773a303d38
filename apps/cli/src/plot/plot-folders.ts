import { readdir } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { UnitSystem } from '@hydrofront/io';
import { FileError, ResultFolder } from '@hydrofront/io/node';
import { drawFigures, figureFiles, type DrawnFigure } from '../draw-figures.js';
import { CommandFailure } from '../exit-codes.js';
import { withInterrupt } from '../interrupt.js';
import { cautionsOf } from './cautions.js';
import { readRuns, sharedTitle } from './read-runs.js';
import { formatReport } from './report-page.js';
import { print, printError } from '../terminal.js';

export interface PlotOptions {
  out?: string;
  units: UnitSystem;
}

const REPORT = 'report.html';

export async function plotFolders(
  paths: string[],
  { out = paths[0], units }: PlotOptions,
): Promise<void> {
  const runs = await readRuns(paths);
  if (out === '') {
    throw new CommandFailure('badInput', '--out is empty. Name a folder, or leave the option out.');
  }
  const folder = await suggestingOut(() => ResultFolder.open(out));
  for (const caution of cautionsOf(runs)) printError(`warning: ${caution}`);

  await withInterrupt(async (signal) => {
    const figures: DrawnFigure[] = [];
    for await (const figure of drawFigures(runs, { title: sharedTitle(runs), units }, signal)) {
      figures.push(figure);
    }
    if (signal.aborted) throw new CommandFailure('interrupted', 'Interrupted. Nothing was drawn.');

    // In one call, so that a name that is taken leaves the whole folder as it was.
    const files = { ...figureFiles(figures), [REPORT]: formatReport(runs, figures, units) };
    await suggestingOut(() => folder.writeExtra(files));
    const images = figures.map(({ name }) => `${name}.png`).join(', ');
    print(`Figures in ${resolve(out)}\n  ${images}, and each as .svg`);
    print(`Report\n  ${resolve(out, REPORT)}`);
    await warnOfLeftovers(out, figures);
  });
}

/** A figure that only an earlier plot had would pass for one of this plot's. */
async function warnOfLeftovers(out: string, figures: readonly DrawnFigure[]): Promise<void> {
  const drawn = figureFiles(figures);
  const others = (await readdir(out)).filter((name) => !Object.hasOwn(drawn, name));
  const left = others.filter(
    (name) => name.endsWith('.png') && others.includes(name.replace(/png$/, 'svg')),
  );
  if (left.length === 0) return;
  printError(`warning: Not part of this plot, and left as they were: ${left.join(', ')}.`);
}

/** The folder to write to is often not named as such, so the user may not know of the option. */
async function suggestingOut<T>(write: () => Promise<T>): Promise<T> {
  try {
    return await write();
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw new CommandFailure('badInput', `${error.message}\n  Fix: Name another one with --out.`);
  }
}
