import { Mesh } from '@hydrofront/numerics';
import { describe, expect, it } from 'vitest';
import { buildModel } from '../model.js';
import { fieldJob, relative, solve } from '../testing/problems.js';
import { NewtonScheme } from './newton-scheme.js';
import { chooseResolution } from './resolution.js';
import type { OpenState } from './state.js';

/** Inlet opening after `steps` equal steps from 1 s to 20 s, while the lag is fading. */
function afterEqualSteps(steps: number) {
  const problem = fieldJob({ rock: { confiningStress: 5e6 }, fluid: { viscosity: 0.01 } });
  const scheme = new NewtonScheme(buildModel(problem));
  let state = scheme.attempt(scheme.start(), 1).state;
  while (state.time < 1) state = scheme.attempt(state, Math.min(1, state.time * 1.1)).state;
  for (let step = 1; step <= steps; step++)
    state = scheme.attempt(state, 20 ** (step / steps)).state;
  return scheme.row(state)!.inletOpening;
}

/** The self-similar start with a wide lag, where the solution is smooth enough to show the order. */
function onUniformMesh(elements: number, order: number) {
  const problem = fieldJob({
    rock: { confiningStress: 0, toughness: 2e5 },
    injection: { source: { type: 'gaussian', width: 10 } },
  });
  const resolution = { mesh: Mesh.uniform(elements, order), stepTolerance: 1e-8 };
  const scheme = new NewtonScheme(buildModel({ ...problem, time: { end: 5e4 } }), resolution);
  return (scheme.attempt(scheme.start(), 1).state as OpenState).past[0].crackRadius;
}

const observedOrder = ([coarse, middle, fine]: number[]) =>
  Math.log2((coarse - middle) / (middle - fine));

describe('orders of convergence', () => {
  it('is second in time', () => {
    const openings = [40, 80, 160].map(afterEqualSteps);
    expect(Math.abs(observedOrder(openings) - 2)).toBeLessThan(0.1);
    expect(relative(openings[1], openings[2])).toBeLessThan(1e-5);
  });

  it('is second in space with linear elements', () => {
    const radii = [16, 32, 64].map((elements) => onUniformMesh(elements, 1));
    expect(Math.abs(observedOrder(radii) - 2)).toBeLessThan(0.1);
    expect(relative(radii[1], radii[2])).toBeLessThan(1e-3);
  });

  it('is above third in space with quadratic elements', () => {
    const radii = [8, 16, 32].map((elements) => onUniformMesh(elements, 2));
    expect(observedOrder(radii)).toBeGreaterThan(3);
  });
});

describe('the tolerance', () => {
  it('gives a clearly smaller error when ten times tighter, and is met', async () => {
    const run = async (tolerance: number) => {
      const time = { end: 100, outputs: [1, 100] };
      const { history } = await solve(fieldJob({ time, numerics: { tolerance } }));
      return history
        .filter((row) => time.outputs.includes(row.time))
        .flatMap((row) => [
          row.crackRadius,
          row.inletOpening,
          row.midNetPressure,
          row.wellPressure,
        ]);
    };
    const exact = await run(1e-5);
    let previous = Infinity;
    for (const tolerance of [1e-2, 1e-3, 1e-4]) {
      const error = Math.max(...(await run(tolerance)).map((x, i) => relative(x, exact[i])));
      expect(error).toBeLessThan(Math.min(tolerance, previous / 3));
      previous = error;
    }
  });

  it('gives a valid mesh over its whole range', () => {
    for (let tolerance = 1e-6; tolerance <= 0.1; tolerance *= 1.5) {
      expect(chooseResolution(tolerance).mesh.nodes.length).toBeLessThan(200);
    }
  });
});
