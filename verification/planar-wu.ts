// `pnpm validate:wu FOLDER`: our fronts against those that Wu et al. (2008) measured.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { type PlaneFields, simulate } from '@hydrofront/solver';
import { laboratoryCase, lastRow } from './planar-cases.js';

const FILE = 'wu2008_footprints.csv';
const HEADER = 't_s,x_m,y_m';
const CELL_SIZE = 4.5e-3;
/** The mean distance allowed, in m, from this time on, in s. */
const TARGET = { distance: 5.5e-3, from: 60 };

function readPoints(path: string, end: number): number[][] {
  const [header, ...lines] = readFileSync(path, 'utf8').trim().split(/\r?\n/);
  if (header !== HEADER || lines.length === 0) {
    throw new Error(`${path} must have the header ${HEADER}, and then a row for each point.`);
  }
  return lines.map((line, index) => {
    const point = line.split(',').map((text) => (text.trim() ? Number(text) : NaN));
    if (point.length === 3 && point.every(Number.isFinite) && point[0] > 0 && point[0] <= end) {
      return point;
    }
    throw new Error(`${path}, line ${index + 2}: give a time within ${end} s, then x and y.`);
  });
}

function distanceToFront({ x, y }: PlaneFields['front'], pointX: number, pointY: number): number {
  return x.reduce((least, _, k) => {
    const next = (k + 1) % x.length;
    const [dx, dy, u, v] = [x[next] - x[k], y[next] - y[k], pointX - x[k], pointY - y[k]];
    const along = Math.max(0, Math.min(1, (u * dx + v * dy) / (dx * dx + dy * dy) || 0));
    return Math.min(least, Math.hypot(u - along * dx, v - along * dy));
  }, Infinity);
}

async function validate(folder: string): Promise<boolean> {
  const problem = laboratoryCase();
  const { end } = problem.time;
  // pnpm runs scripts from the project's root, wherever it was called.
  const points = readPoints(resolve(process.env.INIT_CWD ?? '.', folder, FILE), end);
  const outputs = [...new Set(points.map(([time]) => time))].sort((a, b) => a - b);
  const numerics = { cellSize: CELL_SIZE };
  const result = await simulate({ ...problem, numerics, time: { end, outputs } });
  lastRow(result);
  let isMet = true;
  for (const { time, plane } of result.profiles) {
    const distances = points
      .filter(([measured]) => measured === time)
      .map(([, x, y]) => (plane ? distanceToFront(plane.front, x, y) : Infinity));
    const mean = distances.reduce((sum, distance) => sum + distance) / distances.length;
    const misses = time >= TARGET.from && !(mean <= TARGET.distance);
    const verdict = misses ? `, over the target of ${1e3 * TARGET.distance} mm` : '';
    console.log(
      `${time} s: mean distance ${(1e3 * mean).toFixed(2)} mm over ${distances.length} points${verdict}`,
    );
    isMet &&= !misses;
  }
  return isMet;
}

try {
  const args = process.argv.slice(2);
  if (args.length !== 1) throw new Error(`Usage: pnpm validate:wu FOLDER, which holds ${FILE}.`);
  process.exitCode = (await validate(args[0])) ? 0 : 1;
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}
