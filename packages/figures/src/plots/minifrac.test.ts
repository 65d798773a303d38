import { describe, expect, it } from 'vitest';
import { buildFigures } from '../build-figures.js';
import { FIELD } from '../chart/units.js';
import { sampleMinifrac, sampleRun } from '../testing/sample-run.js';
import { longestDecline, nolteG, semilogSlope } from './decline.js';
import { frontsPlot } from './fronts.js';
import { gFunctionPlot } from './g-function.js';
import { lagHistoryPlot } from './lag-history.js';
import { openingPlot } from './profiles.js';
import { volumesPlot } from './volumes.js';
import { wellPressurePlot } from './well-pressure.js';

const minifrac = sampleMinifrac();
const plain = sampleRun([1, 2]);

it('adds the volumes, the decline and the rate only where they tell something', () => {
  const names = [plain, minifrac].map((run) => buildFigures([run]).map(({ name }) => name));
  expect(names[1]).toEqual([...names[0], 'volumes', 'g-function']);
  expect([plain, minifrac].map((run) => wellPressurePlot([run]).charts.length)).toEqual([1, 2]);
});

describe('the decline', () => {
  it('has the G of Carter leak-off from an area that grew in step with time', () => {
    const parts = 20_000;
    let lost = 0;
    for (let i = 0.5; i < parts; i++) lost += Math.sqrt(3 - i / parts) - Math.sqrt(1 - i / parts);
    expect(nolteG(2)).toBeCloseTo(((8 / Math.PI) * lost) / parts, 5);
  });

  it('runs from shut-in to closure, and leaves the wait out of the pumping time', () => {
    const decline = longestDecline(minifrac.history);
    expect(decline).toMatchObject({ shutInTime: 360, closureTime: 660 });
    expect(decline?.pumpingTime).toBeCloseTo(300, 9);
    expect(gFunctionPlot([minifrac])?.charts[0].rules?.[0]).toBeCloseTo(nolteG(1), 9);
  });

  it('marks no closure on a crack that is still open', () => {
    const history = minifrac.history.filter(({ time }) => time < 600);
    expect(gFunctionPlot([{ ...minifrac, history }])?.charts[0].rules).toEqual([]);
  });

  it('takes the longer of two cycles, with its own pumping time', () => {
    const slower = minifrac.history.map((row) => ({ ...row, time: 801 + 2 * row.time }));
    const decline = longestDecline([...minifrac.history, ...slower]);
    expect(decline?.shutInTime).toBe(801 + 720);
    expect(decline?.pumpingTime).toBeCloseTo(600, 9);
  });

  it('has the exact slope of a parabola, on uneven steps', () => {
    const points = Array.from({ length: 90 }, (_, i) => (i / 50) ** 3).map((x) => ({
      x,
      y: -x * x,
    }));
    const slopes = semilogSlope(points);
    expect(slopes.length).toBeGreaterThan(50);
    for (const { x, y } of slopes) expect(y).toBeCloseTo(2 * x * x, 9);
  });

  it('has no spike from the jump at shut-in, or from the steep fall after it', () => {
    const fall = Array.from({ length: 100 }, (_, i) => 1e-4 * 1.1 ** i).map((x) => ({
      x,
      y: -Math.log(x),
    }));
    for (const points of [fall, fall.slice(60)]) {
      const slopes = semilogSlope([{ x: 0, y: 100 }, ...points]).slice(1);
      expect(slopes.length).toBeGreaterThan(30);
      for (const { y } of slopes) expect(y).toBeCloseTo(1, 1);
    }
  });
});

describe('the time axis of the lag', () => {
  const run = sampleRun([600, 1800]);
  const withLagUntil = (end: number) => ({
    ...run,
    history: run.history.map((row) => ({
      ...row,
      fluidRadius: row.crackRadius * (row.time < end ? 0.9 : 1),
    })),
  });

  it('is logarithmic for a lag that is soon gone, and leaves room before its peak', () => {
    const [{ x }] = lagHistoryPlot([withLagUntil(0.1)]).charts;
    expect(x.type).toBe('log');
    expect(x.min).toBeLessThan(0.01);
  });

  it('stays linear for a lag that lasts, or when asked to', () => {
    expect(lagHistoryPlot([withLagUntil(900)]).charts[0].x.type).toBe('linear');
    expect(lagHistoryPlot([withLagUntil(1)], FIELD, 'linear').charts[0].x.type).toBe('linear');
  });
});

it('gives the efficiency as the share in the fracture', () => {
  const shares = volumesPlot([minifrac])?.charts[0].curves.map(({ points }) =>
    points.filter(({ x }) => x === 0 || x === 360 || x === 800).map(({ y }) => y),
  );
  expect(shares).toEqual([
    [0.5, 0],
    [0.5, 1],
  ]);
});

it('draws the rate as steps, with each jump at its time', () => {
  const [{ points }] = wellPressurePlot([minifrac]).charts[1].curves;
  expect(points.filter(({ x }) => x === 360).map(({ y }) => y)).toEqual([0.01, 0]);
});

describe('a closed crack', () => {
  it('does not let a late singular start set the pressure scale', () => {
    const [{ y }] = wellPressurePlot([minifrac]).charts;
    expect(y.min).toBeLessThan(5e6);
    expect(y.max).toBeLessThan(1e7);
  });

  it('keeps zero on the radius axis when time is logarithmic', () => {
    const profiles = [{ ...minifrac.profiles[0], time: 1 }];
    const [{ x, y }] = frontsPlot([{ ...minifrac, profiles }]).charts;
    expect([x.type, y.type, y.min <= 0]).toEqual(['log', 'linear', true]);
  });

  it('is named in place of an empty profile', () => {
    const { charts, captions } = openingPlot([minifrac]);
    expect(charts).toHaveLength(1);
    expect(captions.join()).toContain('closed at 800 s');
  });
});

it('draws in oilfield units, on linear and logarithmic axes', () => {
  const text = JSON.stringify(buildFigures([minifrac], { units: 'field' }));
  for (const label of ['Radius (ft)', 'Opening (in)', '(psi)', '(bpm)', '(min)', '18.9 bbl']) {
    expect(text).toContain(label);
  }
  expect(text).not.toMatch(/\((m|mm|s|[kM]?Pa)\)/);
  const [{ x, y }] = frontsPlot([sampleRun([1e-3, 1e3])], FIELD).charts;
  expect([x.type, x.unit.symbol, y.type, y.unit.symbol]).toEqual(['log', 'min', 'log', 'ft']);
});

it('keeps the figures of a long history small', () => {
  for (const { spec } of buildFigures([sampleMinifrac(100_000)])) {
    expect(JSON.stringify(spec).length).toBeLessThan(400_000);
  }
});
