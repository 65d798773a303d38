import { expect, test } from 'vitest';
import type { Misfit, Range } from './misfit.js';
import { estimateScatter, runsInStreaks } from './scatter.js';
import { minimize } from './search.js';
import { estimateUncertainty } from './uncertainty.js';

const NOISE = 1e-4;
const OPEN = { lower: -Infinity, upper: Infinity };
const TIMES = Array.from({ length: 30 }, (_, i) => (i + 1) / 10);

type Model = (point: readonly number[]) => number[][] | undefined;

function normals(seed: number) {
  let state = (seed * 2654435761) % 2147483647;
  const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

/** Fits a formula that jitters as the solver does. */
async function fitModel(model: Model, data: number[][], start: number[], ranges?: Range[]) {
  const jitter = normals(7);
  const split = (all: readonly number[]) => data.map((_, i) => all.slice(30 * i, 30 * i + 30));
  const misfit: Misfit = {
    ranges: ranges ?? start.map(() => OPEN),
    noise: NOISE,
    residuals: async (point) =>
      model(point)?.flatMap((column, c) => column.map((y, i) => data[c][i] - y + NOISE * jitter())),
    weights: (all) =>
      estimateScatter(split(all), start.length, 10 * NOISE).flatMap(({ deviation }) =>
        TIMES.map(() => 1 / deviation),
      ),
  };
  const found = await minimize(misfit, {
    point: start,
    residuals: (await misfit.residuals(start))!,
  });
  const weights = misfit.weights(found.residuals);
  return { ...found, ...estimateUncertainty(found.slopes, weights, NOISE, 30 - start.length) };
}

const decay = ([a, b]: readonly number[]) => [TIMES.map((t) => Math.exp(a - Math.exp(b) * t))];

test.each([
  [1.6, 1.6],
  [1.6, -1.6],
  [-1.6, 1.6],
  [-1.6, -1.6],
])('finds a decay from %d and %d e-folds away', async (...start) => {
  const { point, converged } = await fitModel(decay, decay([0, 0]), start);
  expect(converged).toBe(true);
  expect(Math.hypot(...point)).toBeLessThan(1e-3);
});

test('goes on past trials that fail', async () => {
  let calls = 0;
  const flaky: Model = (point) => (++calls % 4 === 0 ? undefined : decay(point));
  const { point, converged } = await fitModel(flaky, decay([0, 0]), [1.6, -1.6]);
  expect(converged).toBe(true);
  expect(Math.hypot(...point)).toBeLessThan(2e-3);
});

test('does not call it converged when failures bar the way', async () => {
  const walled: Model = (point) => (point[0] < 1 ? undefined : decay(point));
  expect((await fitModel(walled, decay([0, 0]), [1.6, 0])).converged).toBe(false);
});

test('stops on a bound, with the other unknown at its best', async () => {
  const line = ([a, b]: readonly number[]) => [TIMES.map((t) => a + b * t)];
  const { point } = await fitModel(line, line([0, 1]), [1, 0], [OPEN, { lower: -1, upper: 0.5 }]);
  expect(point[1]).toBe(0.5);
  expect(point[0]).toBeCloseTo(0.5 * 1.55, 2);
});

test('gives no interval to an unknown without effect, or to two that act as one', async () => {
  const model: Model = ([a, b, c]) => decay([a + c, b]);
  const { halfWidths } = await fitModel(model, decay([0, 0]), [0.5, 0.5, 0.5, 0.5]);
  expect(halfWidths.map(Number.isFinite)).toEqual([false, true, false, false]);
});

test('intervals hold the truth 95 times in 100, with columns of unlike noise', async () => {
  const model: Model = ([a, b]) => [...decay([a, b]), TIMES.map((t) => a * t + b)];
  const draws = 400;
  const held = [0, 0];
  let squares = 0;
  for (let seed = 1; seed <= draws; seed++) {
    const normal = normals(seed);
    const data = model([0, 0])!.map((column, c) => column.map((y) => y + [0.01, 1][c] * normal()));
    const { point, halfWidths } = await fitModel(model, data, [0.3, -0.3]);
    point.forEach((x, i) => (held[i] += Number(Math.abs(x) < halfWidths[i])));
    squares += point[0] ** 2;
  }
  // Three standard deviations of a binomial count.
  for (const count of held) expect(Math.abs(count - 0.95 * draws)).toBeLessThan(13);
  // Equal weights would let the noisy column spoil the answer, to about 0.1.
  expect(Math.sqrt(squares / draws)).toBeLessThan(0.015);
});

test('a lone value beside a record is not trusted without limit', () => {
  const [, lone] = estimateScatter([TIMES.map(() => 0.01), [0]], 2, 1e-3);
  expect(lone).toMatchObject({ basis: 'assumed', deviation: 0.05 });
});

test('tells drift from noise', () => {
  expect(runsInStreaks(TIMES.map(Math.cos))).toBe(true);
  expect(runsInStreaks(TIMES.map(normals(1)))).toBe(false);
});
