import { InfluenceTable } from '@hydrofront/elasticity';
import { gaussianSource } from '@hydrofront/lubrication';
import type { Problem, Profile, SimulationResult } from '@hydrofront/solver';
import { buildModel } from '../../packages/solver/src/model.js';
import { StaggeredScheme } from '../../packages/solver/src/staggered/staggered-scheme.js';
import { Run } from '../../packages/solver/src/stepping/run.js';

const last = <Item>(items: Item[]): Item => items[items.length - 1];

function valueAt({ radius }: Profile, field: number[], r: number): number {
  const i = Math.max(
    1,
    radius.findIndex((candidate) => candidate >= r),
  );
  return (
    field[i - 1] + ((field[i] - field[i - 1]) * (r - radius[i - 1])) / (radius[i] - radius[i - 1])
  );
}

/**
 * The two terms that the paper calls negligible, at the end of a benchmark run, as volume rates over
 * the pump's: ∫ |Σ ∂A/∂ℓ·ℓ̇·p|·2πr dr, and the peak of the flow 2πr·|w·s·Σ ∂A/∂r·p|/12.
 */
export function termSizes(
  { rock, injection }: Problem,
  { history, profiles }: SimulationResult,
  elements: number,
): { byFluidRadius: number; byRadius: number } {
  if (injection.source?.type !== 'gaussian') throw new RangeError('The source must be Gaussian.');
  const source = gaussianSource(injection.source.width, injection.source.normalize);
  const [before, now] = history.slice(-2);
  const { fluidRadius, injectionRate } = now;
  const speed = (fluidRadius - before.fluidRadius) / (now.time - before.time);
  const profile = last(profiles);
  const pressures = Array.from({ length: elements + 1 }, (_, k) =>
    valueAt(profile, profile.netPressure, (k / elements) * fluidRadius),
  );
  const points = Array.from({ length: elements }, (_, i) => (i + 0.5) / elements);
  const functions = new InfluenceTable({ elements, points }).evaluate(now);
  const scale = 8 / (Math.PI * rock.planeStrainModulus);
  const sizes = { byFluidRadius: 0, byRadius: 0 };
  points.forEach((point, i) => {
    const sum = (entries: Float64Array): number =>
      Math.abs(
        pressures.reduce((total, p, k) => total + scale * p * entries[i * (elements + 2) + k], 0),
      );
    const ring = 2 * Math.PI * point * fluidRadius;
    const opens = sum(functions.byFluidRadius) * Math.abs(speed);
    sizes.byFluidRadius += (opens * ring * fluidRadius) / elements / injectionRate;
    const share = source.density?.(point * fluidRadius, fluidRadius) ?? 0;
    const flow = (ring * sum(functions.values) * share * sum(functions.byRadius)) / 12;
    sizes.byRadius = Math.max(sizes.byRadius, flow);
  });
  return sizes;
}

/** The staggered scheme with as many elements, shrinking toward the fluid front as 1 − (1 − x)². */
export function onGradedMesh(problem: Problem): Promise<SimulationResult> {
  const count = problem.numerics?.elements ?? 0;
  const edges = Array.from({ length: count + 1 }, (_, i) => 1 - (1 - i / count) ** 2);
  const model = buildModel(problem);
  return new Run(model, new StaggeredScheme(model, edges)).finish({});
}

/** The worst error in pressure over the last tenth of the wet radius, over the pressure at ℓ/2. */
export function frontPressureError(run: SimulationResult, exact: SimulationResult): number {
  const gaps = Array.from({ length: 200 }, (_, i) => {
    const [found, wanted] = [last(run.profiles), last(exact.profiles)].map((profile) =>
      valueAt(profile, profile.netPressure, (0.9 + i / 2000) * profile.fluidRadius),
    );
    return Math.abs(found - wanted);
  });
  return Math.max(...gaps) / last(exact.history).midNetPressure;
}

/** The largest relative difference between two runs' last radii, opening and pressure. */
export function largestChange(run: SimulationResult, base: SimulationResult): number {
  const [found, wanted] = [last(run.history), last(base.history)];
  if (found.time !== wanted.time) return Infinity;
  const keys = ['crackRadius', 'fluidRadius', 'inletOpening', 'midNetPressure'] as const;
  return Math.max(...keys.map((key) => Math.abs(found[key] / wanted[key] - 1)));
}
