// `hydrofront run --no-figures` as a whole process, from Node's start to its exit.
// Build first. The arguments are case files; the default is the benchmark and two other examples.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LuDecomposition, Matrix } from 'ml-matrix';

const REPEATS = 5;
const TARGET = { units: 0.6, megabytes: 150 };
const EXAMPLES = ['benchmark', 'laboratory', 'minifrac'];

// Node cannot ask what a child used, so the child reports it, on a descriptor of its own.
// On Linux its peak memory is never below the size of this process, from which it is forked.
const PROBE = `process.on('exit', () =>
  require('node:fs').writeSync(3, JSON.stringify(process.resourceUsage())));`;

/** Times in ms. CPU time is that of all threads, the compiler's and the collector's too. */
interface Cost {
  wall: number;
  cpu: number;
}

const inRepository = (path: string): string =>
  fileURLToPath(new URL(`../${path}`, import.meta.url));
const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

/** One ml-matrix LU and solve at n = 1024. */
function timeUnit(): Cost {
  const [matrix, load] = [Matrix.rand(1024, 1024), Matrix.rand(1024, 1)];
  const [started, usage] = [performance.now(), process.cpuUsage()];
  new LuDecomposition(matrix).solve(load);
  const { user, system } = process.cpuUsage(usage);
  return { wall: performance.now() - started, cpu: (user + system) / 1000 };
}

function timeProcess(probe: string, args: string[]): Cost & { megabytes: number } {
  const started = performance.now();
  const { status, output } = spawnSync(process.execPath, ['--require', probe, ...args], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
  });
  const wall = performance.now() - started;
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${String(output[2])}`);
  const usage = JSON.parse(String(output[3])) as NodeJS.ResourceUsage;
  const cpu = (usage.userCPUTime + usage.systemCPUTime) / 1000;
  return { wall, cpu, megabytes: (usage.maxRSS * 1024) / 1e6 };
}

const given = process.argv.slice(2);
const cases =
  given.length > 0 ? given : EXAMPLES.map((name) => inRepository(`examples/${name}.yaml`));
const folder = mkdtempSync(join(tmpdir(), 'hydrofront-speed-'));
try {
  const probe = join(folder, 'probe.cjs');
  writeFileSync(probe, PROBE);
  const run = [inRepository('apps/cli/bin/hydrofront.js'), 'run'];
  const jobs = [
    { name: 'Node alone', args: ['--eval', '0'] },
    { name: 'run --help', args: [...run, '--help'] },
    ...cases.map((file) => ({
      name: basename(file),
      args: [...run, file, '--no-figures', '--out', join(folder, 'out')],
    })),
  ];
  // In turns, so that a change in the machine's load falls on the unit and the jobs alike.
  const rounds = Array.from({ length: REPEATS }, () => ({
    unit: timeUnit(),
    costs: jobs.map(({ args }) => timeProcess(probe, args)),
  }));
  const unitOf = (key: keyof Cost): number => median(rounds.map(({ unit }) => unit[key]));
  const rows = jobs.map(({ name }, index) => {
    const costs = rounds.map((round) => round.costs[index]);
    const timeOf = (key: keyof Cost): number => median(costs.map((cost) => cost[key]));
    const inUnits = (key: keyof Cost): number => Number((timeOf(key) / unitOf(key)).toFixed(2));
    return {
      process: name,
      'wall ms': Math.round(timeOf('wall')),
      'wall units': inUnits('wall'),
      'CPU ms': Math.round(timeOf('cpu')),
      'CPU units': inUnits('cpu'),
      'peak MB': Math.round(Math.max(...costs.map(({ megabytes }) => megabytes))),
    };
  });
  console.table(rows);
  console.log(
    `Medians of ${REPEATS}. A unit took ${Math.round(unitOf('wall'))} ms, ` +
      `${Math.round(unitOf('cpu'))} ms of CPU. ` +
      `The target is ${TARGET.units} units and ${TARGET.megabytes} MB.`,
  );
} finally {
  rmSync(folder, { recursive: true });
}
