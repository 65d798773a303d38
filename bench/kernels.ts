// The cost of plane strain and of a specimen, each over that of a radial crack in unbounded rock.
import { type Problem, simulate } from '@hydrofront/solver';
import { loadReference } from '../verification/reference-cases.js';
import { clock, rounded } from './measure.js';

const PAIRS = 61;

async function time(problem: Problem): Promise<{ ms: number; iterations: number }> {
  const start = clock();
  const { outcome, message, counts } = await simulate(problem);
  if (outcome === 'failed') throw new Error(message);
  return { ms: clock() - start, iterations: counts.iterations };
}

/** In pairs, so that a slow spell of the machine falls on both. */
async function compare(problem: Problem, radial: Problem): Promise<object> {
  const pairs = [];
  while (pairs.length < PAIRS) pairs.push({ base: await time(radial), own: await time(problem) });
  pairs.sort((a, b) => a.own.ms / a.base.ms - b.own.ms / b.base.ms);
  const { base, own } = pairs[PAIRS >> 1];
  return {
    iterations: `${own.iterations} against ${base.iterations}`,
    'median ratio': rounded(own.ms / base.ms),
  };
}

/** The same job, with its rate spread over a height like its final diameter. */
async function inPlaneStrain(radial: Problem): Promise<object> {
  const { history } = await simulate(radial);
  const height = 2 * Math.max(...history.map(({ crackRadius }) => crackRadius));
  const schedule = radial.injection.schedule.map(({ from, rate }) => ({
    from,
    rate: rate / height,
  }));
  return compare({ ...radial, geometry: 'plane-strain', injection: { schedule } }, radial);
}

/** A laboratory test with a lag, up to the time when the crack nears the wall. */
async function inCylinder(height: number): Promise<object> {
  const job: Problem = {
    geometry: 'radial',
    rock: { planeStrainModulus: 4e9, toughness: 1e6, confiningStress: 1e6 },
    fluid: { viscosity: 100 },
    injection: { schedule: [{ from: 0, rate: 1e-8 }] },
    time: { end: 1e5 },
  };
  const specimen = { type: 'cylinder', radius: 0.075, height } as const;
  const bounded = { ...job, rock: { ...job.rock, poissonRatio: 0.3, specimen } };
  const start = clock();
  const { history } = await simulate(bounded);
  const first = rounded(clock() - start);
  const toWall = { time: { end: history[history.length - 1].time } };
  const row = await compare({ ...bounded, ...toWall }, { ...job, ...toWall });
  return { ...row, 'first run, ms': first };
}

export async function compareKernels(): Promise<Record<string, object>> {
  const rows: Record<string, object> = {};
  for (const name of ['large-lag', 'lag-to-toughness', 'field-leak-off', 'closure']) {
    rows[`plane strain, ${name}`] = await inPlaneStrain(loadReference(name).problem);
  }
  for (const height of [1.5, 0.15, 0.03, 0.00375]) {
    rows[`150 mm cylinder, ${1000 * height} mm high`] = await inCylinder(height);
  }
  return rows;
}
