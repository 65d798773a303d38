import { renderFigure } from '@hydrofront/figures/node';
import {
  type HistoryRow,
  type Numerics,
  simulate,
  type SimulationResult,
} from '@hydrofront/solver';
import { beforeAll, describe, expect, it } from 'vitest';
import { benchmark, NOTCH, ROCK_NAMES, type RockName } from '../examples/paper/benchmark.js';
import {
  frontPressureError,
  largestChange,
  onGradedMesh,
  termSizes,
} from '../examples/paper/claims.js';
import { paperFigures, type Results } from '../examples/paper/figures.js';
import { deviations, loadReference } from './reference-cases.js';

const PATIENCE = 240_000;
const COARSE: Numerics = { scheme: 'staggered', elements: 20, timeStep: 2e-6 };
const COARSEST: Numerics = { scheme: 'staggered', elements: 10, timeStep: 5e-6 };
const paper = {} as Results;

function errorAt(time: number, rock: RockName, result: SimulationResult): number {
  const all = deviations(loadReference(`benchmark-${rock}`), result);
  return all.filter((deviation) => deviation.time === time)[0].error;
}

const rowAt = (rock: RockName, time: number): HistoryRow =>
  paper[rock].history.find((row) => row.time === time) ?? expect.unreachable();

beforeAll(async () => {
  for (const rock of ROCK_NAMES) paper[rock] = await simulate(benchmark(rock));
}, PATIENCE);

describe.each(ROCK_NAMES)('the %s benchmark', { timeout: PATIENCE }, (rock) => {
  it('is within 3% at 0.3 ms, in 600 steps, and closer than on a coarser mesh', async () => {
    const error = errorAt(3e-4, rock, paper[rock]);
    expect(paper[rock].counts).toMatchObject({ steps: 600, rejectedSteps: 0 });
    expect(error).toBeLessThan(0.03);
    const coarse = errorAt(3e-4, rock, await simulate(benchmark(rock, COARSEST)));
    expect(coarse).toBeLessThan(0.03);
    expect(error).toBeLessThan(coarse / 3);
  });

  it('keeps its volume', () => {
    const { fractureVolume, droppedVolume, injectedVolume } = rowAt(rock, 3e-4);
    const entered = paper[rock].history[0].fractureVolume + injectedVolume;
    expect(Math.abs((fractureVolume + droppedVolume) / entered - 1)).toBeLessThan(1e-5);
  });

  it('converges under the Poiseuille rule too, which differs from the balance', async () => {
    const [coarsest, coarse] = [
      await simulate(benchmark(rock, { ...COARSEST, fluidFront: 'poiseuille' })),
      await simulate(benchmark(rock, { ...COARSE, fluidFront: 'poiseuille' })),
    ];
    expect(errorAt(3e-4, rock, coarse)).toBeLessThan(errorAt(3e-4, rock, coarsest) / 1.5);
    expect(largestChange(coarsest, await simulate(benchmark(rock, COARSEST)))).toBeGreaterThan(
      1e-3,
    );
  });

  it('has a negligible ∂A/∂r term, but not a negligible ∂A/∂ℓ term', () => {
    const { byRadius, byFluidRadius } = termSizes(benchmark(rock), paper[rock], 80);
    expect(byRadius).toBeGreaterThan(0);
    expect(byRadius).toBeLessThan(1e-4);
    expect(byFluidRadius).toBeGreaterThan(0.1);
  });
});

describe('what the paper reports', { timeout: PATIENCE }, () => {
  it('in compliant rock the fluid advances while the crack waits', () => {
    expect(rowAt('compliant', 3e-4).crackRadius).toBe(NOTCH.crackRadius);
    expect(rowAt('compliant', 3e-4).fluidRadius).toBeGreaterThan(1.5 * NOTCH.fluidRadius);
  });

  it('in compliant rock the pressure rises, and then pressure and opening fall', () => {
    const [early, late] = [rowAt('compliant', 5e-6), rowAt('compliant', 1e-4)];
    const atInlet = paper.compliant.profiles.map(({ netPressure }) => netPressure[0]);
    expect(atInlet[0]).toBeGreaterThan(NOTCH.netPressure);
    expect(atInlet[2]).toBeLessThan(NOTCH.netPressure);
    expect(late.midNetPressure).toBeLessThan(early.midNetPressure);
    expect(late.inletOpening).toBeLessThan(early.inletOpening);
  });

  it('in compliant rock the lag closes before 1 ms', async () => {
    const result = await simulate({ ...benchmark('compliant', COARSEST), time: { end: 1e-3 } });
    const last = result.history[result.history.length - 1];
    expect(last.fluidRadius / last.crackRadius).toBeCloseTo(1, 6);
    expect(errorAt(1e-3, 'compliant', result)).toBeLessThan(0.03);
  });

  it('in stiff rock the crack runs before the fluid moves, and the lag grows', () => {
    expect(rowAt('stiff', 2e-5).crackRadius).toBeGreaterThan(1.5 * NOTCH.crackRadius);
    expect(rowAt('stiff', 2e-5).fluidRadius / NOTCH.fluidRadius).toBeCloseTo(1, 1);
    const lags = paper.stiff.profiles.map((profile) => profile.crackRadius - profile.fluidRadius);
    lags.slice(1).forEach((lag, i) => expect(lag).toBeGreaterThan(lags[i]));
  });

  it('pressure rises and opening falls with stiffness', () => {
    const rows = ROCK_NAMES.map((rock) => rowAt(rock, 3e-4));
    rows.slice(1).forEach((row, i) => {
      expect(row.wellPressure).toBeGreaterThan(rows[i].wellPressure);
      expect(row.inletOpening).toBeLessThan(rows[i].inletOpening);
    });
  });

  it('in stiff rock the early fields peak at the inlet, and the pressure dips below zero', () => {
    const { netPressure, opening } = paper.stiff.profiles[0];
    expect(netPressure[0]).toBeGreaterThan(3 * rowAt('stiff', 5e-6).midNetPressure);
    expect(opening[0]).toBe(Math.max(...opening));
    expect(Math.min(...netPressure)).toBeLessThan(0);
    expect(paper.stiff.warnings.map(({ code }) => code)).toContain('fluid-tension');
  });

  it('the viscous law tends to Griffith in proportion to η', async () => {
    const problem = benchmark('medium', COARSEST);
    const griffith = await simulate(problem);
    const gap = async (viscosity: number): Promise<number> => {
      const model = { crackFront: { type: 'viscous', viscosity } };
      return largestChange(await simulate({ ...problem, model }), griffith);
    };
    expect(Math.log10((await gap(1e6)) / (await gap(1e5)))).toBeCloseTo(1, 1);
  });

  it('a graded mesh helps at the fluid front', async () => {
    const problem = benchmark('medium', COARSE);
    const exact = await simulate(benchmark('medium', {}));
    const uniform = frontPressureError(await simulate(problem), exact);
    expect(frontPressureError(await onGradedMesh(problem), exact)).toBeLessThan(uniform / 2);
  });

  it('is drawn as three figures, with a panel for each rock', async () => {
    const figures = paperFigures(paper);
    expect(figures.map(({ name }) => name)).toEqual(['fronts', 'pressure', 'opening']);
    const { svg } = await renderFigure(figures[0]);
    for (const rock of ROCK_NAMES) expect(svg).toContain(`(${rock})`);
    expect(svg.match(/aria-roledescription="line mark"/g)).toHaveLength(6);
  });
});
