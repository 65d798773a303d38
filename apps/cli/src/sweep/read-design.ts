import { createReadStream } from 'node:fs';
import { TableError, type CaseDocument } from '@hydrofront/io';
import { gridDesign, sampleDesign, StudyError, tableDesign } from '@hydrofront/studies';
import type { Design, Variation } from '@hydrofront/studies';
import { CommandFailure } from '../exit-codes.js';
import type { SweepFlags } from './flags.js';

const MAX_TABLE_BYTES = 400_000_000;
const VARY = /^([^\s=]+?)\s*(?:\[([^[\]=]*)\])?\s*=\s*(log\s+)?(.*)$/;
const NUMBER = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** The cases that the flags ask for, and in words where they come from. */
export async function readDesign(
  document: CaseDocument,
  { table, sheet, vary, grid, samples, seed = 1 }: SweepFlags,
): Promise<{ design: Design; origin: string }> {
  if (table !== undefined) {
    const design = await readTable(document, table, sheet);
    return { design, origin: `from ${table} (${design.form})` };
  }
  if (!vary) {
    const fix = 'Add --table cases.csv, or --vary "fluid.viscosity [cP]=1,10,100".';
    throw new StudyError('There is nothing to sweep.', fix);
  }
  const variations = vary.map(parseVariation);
  if (samples !== undefined) {
    const design = sampleDesign(variations, samples, seed);
    return { design, origin: `in a Latin hypercube with seed ${seed}` };
  }
  if (grid !== undefined && variations.every((variation) => 'values' in variation)) {
    throw new StudyError('--grid has no effect on lists.', 'Leave it out, or give a range: 1..5');
  }
  return { design: gridDesign(variations, grid ?? 5), origin: 'on a grid' };
}

async function readTable(
  document: CaseDocument,
  path: string,
  sheet?: string,
): Promise<ReturnType<typeof tableDesign>> {
  try {
    // One byte past the limit is enough for the reader to refuse a huge file.
    const chunks = await createReadStream(path, { end: MAX_TABLE_BYTES }).toArray();
    return tableDesign(document, Buffer.concat(chunks), sheet);
  } catch (error) {
    const refuse = (text: string): Error => new CommandFailure('badInput', `${path}: ${text}`);
    if (error instanceof TableError) throw refuse(`${error.message}\n  Fix: ${error.fix}`);
    if (error instanceof StudyError) throw refuse(error.message);
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw refuse(`It cannot be read (${error.message}).\n  Fix: Check the path.`);
  }
}

function parseVariation(text: string): Variation {
  const [, key, unit = '', log, rest = ''] = VARY.exec(text.trim()) ?? [];
  const isRange = rest.includes('..');
  const words = rest.split(isRange ? '..' : ',').map((word) => word.trim());
  const isNumeric = words.every((word) => NUMBER.test(word)) && !rest.includes('...');
  if (!isNumeric || (isRange ? words.length !== 2 : log)) {
    throw new StudyError(
      `Cannot read --vary "${text}".`,
      'Write "fluid.viscosity [cP]=1,10,100", or end it with =1..100 or =log 1..100.',
    );
  }
  const values = words.map(Number);
  const input = { key, unit: unit.trim() };
  return isRange ? { ...input, from: values[0], to: values[1], log: !!log } : { ...input, values };
}
