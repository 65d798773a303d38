import { describeRegime, simulate, type Problem, type Profile } from '@hydrofront/solver';
import { parse, View } from 'vega';
import { describe, expect, it } from 'vitest';
import { buildFigures } from '../build-figures.js';
import type { Band } from '../chart/chart.js';
import { SI } from '../chart/units.js';
import { frontsPlot } from '../plots/fronts.js';
import { withLimits } from '../plots/limits.js';
import { withMeasured } from '../plots/measured.js';
import { interpolate, profileAt } from '../plots/profile-at.js';
import { regimeMapPlot } from '../plots/regime-map.js';
import type { Run } from '../run.js';
import { sampleMinifrac, sampleProfile, sampleRun } from '../testing/sample-run.js';
import { exploreRuns, type ExploreOptions } from './explore-runs.js';
import { snapshotsOf } from './snapshots.js';

const SIZE = { width: 500, height: 260 };
const ROCK = { planeStrainModulus: 30e9, toughness: 0, confiningStress: 20e6 };
const JOB: Problem = {
  geometry: 'radial',
  rock: ROCK,
  fluid: { viscosity: 0.1 },
  injection: { schedule: [{ from: 0, rate: 0.05 }] },
  model: { lag: false },
  time: { end: 600 },
};

async function solve(changes: Partial<Problem>): Promise<Run & { problem: Problem }> {
  const problem = { ...JOB, ...changes };
  const frames: Profile[] = [];
  const result = await simulate(problem, {
    profileEveryStep: true,
    onProgress: ({ profile }) => profile && frames.push(profile),
  });
  return { ...result, label: 'job', problem, frames };
}

const limitsOf = (run: Run) =>
  withLimits(frontsPlot([run]), run).charts[0].curves.filter(({ kind }) => kind === 'limit');

const lagging = await solve({ model: {}, rock: { ...ROCK, toughness: 1e6, confiningStress: 2e6 } });

const panelsOf = (name: string, options: ExploreOptions) =>
  exploreRuns([lagging], options)
    .figures.filter((figure) => figure.name === name)
    .flatMap((figure) => figure.draw(600, SIZE).panels);

describe('published limits', () => {
  it.each<[string, Partial<Problem>]>([
    ['Viscosity limit', {}],
    ['Power-law limit', { fluid: { consistency: 0.5, flowIndex: 0.6 } }],
    ['Toughness limit', { rock: { ...ROCK, toughness: 1e7 }, fluid: { viscosity: 1e-4 } }],
    ['Leak-off limit', { rock: { ...ROCK, leakOffCoefficient: 0.02 } }],
    [
      'Pulse limit',
      {
        injection: {
          schedule: [
            { from: 0, rate: 0.05 },
            { from: 1, rate: 0 },
          ],
        },
      },
    ],
  ])('draws the %s alone at the end of a run in that limit', async (label, changes) => {
    const run = await solve(changes);
    const atEnd = limitsOf(run).filter(({ points }) => points.at(-1)?.x === 600);
    expect(atEnd.map((curve) => curve.label)).toEqual([label]);
    const ratio = Number(atEnd[0].points.at(-1)?.y) / Number(run.history.at(-1)?.crackRadius);
    expect(Math.abs(ratio - 1)).toBeLessThan(0.01);
  });

  it('draws none for another law, and none past a change of rate', () => {
    const { problem } = lagging;
    const model = { crackFront: { type: 'viscous' } };
    expect(limitsOf({ ...lagging, problem: { ...problem, model } })).toEqual([]);

    const injection = {
      schedule: [
        { from: 0, rate: 0.05 },
        { from: 360, rate: 0.1 },
      ],
    };
    const [{ points }] = limitsOf({ ...lagging, problem: { ...problem, injection } });
    expect(points.at(-1)?.x).toBe(360);
  });
});

it("puts a run on the regime map by the solver's own time scales", () => {
  const { lagTime, toughnessTime } = describeRegime(lagging.problem, 600);
  const end = regimeMapPlot([lagging])?.charts[0].curves[0].marker;
  expect(end?.x).toBeCloseTo((600 / Number(toughnessTime)) ** (1 / 9), 6);
  expect(end?.y).toBeCloseTo(600 / Number(lagTime), 6);
});

it('keeps the end of a run with a long-lived lag inside the map', () => {
  const problem = { ...lagging.problem, rock: { ...lagging.problem.rock, confiningStress: 1e4 } };
  const end = regimeMapPlot([{ ...lagging, problem }])?.charts[0].curves[0].marker;
  expect(Number(end?.y) * Number(describeRegime(problem, 600).lagTime)).toBeCloseTo(600, 6);
});

it('adds the lag and the regime map for a run with its problem', () => {
  const names = (run: Run) => buildFigures([run]).map(({ name }) => name);
  expect(names(lagging)).toEqual([...names({ ...lagging, problem: undefined }), 'lag', 'regime']);
});

describe('an instant', () => {
  it('between steps matches a run that stops there', async () => {
    const [exact] = (await solve({ ...lagging.problem, time: { end: 333, outputs: [333] } }))
      .profiles;
    const blended = profileAt(lagging, 333) as Profile;
    const measures = ({ crackRadius, fluidRadius, radius, opening }: Profile) => [
      crackRadius,
      crackRadius - fluidRadius,
      interpolate(radius, opening, fluidRadius),
    ];
    expect(blended.time).toBe(333);
    measures(blended).forEach((value, index) =>
      expect(Math.abs(value / measures(exact)[index] - 1)).toBeLessThan(0.01),
    );
  });

  it('between outputs is the nearest output, and says so', () => {
    const { tip } = snapshotsOf([{ ...lagging, frames: undefined }], SI, true);
    expect(tip(333).charts[0].curves[0].label).toBe('job at 6 min');
  });

  it('is wet up to the fluid front, and dry from there to the tip', () => {
    const { fluidRadius: wet, crackRadius: tip } = sampleProfile(0.1);
    const plots = snapshotsOf([sampleRun([0.1])], SI, true);
    const ends = (band: Band) => [band[0].x, band.at(-1)?.x];
    const fills = (name: 'tip' | 'cross-section') =>
      plots[name](0.1).charts[0].fills?.map(({ band }) => ends(band));
    expect(fills('cross-section')).toEqual([
      [-wet, wet],
      [wet, tip],
      [-tip, -wet],
    ]);
    expect(fills('tip')?.[1]).toEqual([wet - tip, 0]);
  });
});

describe('measured data', () => {
  const columns = { crackRadius: [10, NaN, 500], inletOpening: [1e-3, 2e-3, 3e-3] };
  const measured = [{ label: 'gauge', time: [100, 200, 900], columns }];

  it('skip gaps, and lengthen the axes', () => {
    const [{ x, y, curves }] = withMeasured(frontsPlot([lagging]), measured, 1).charts;
    expect(curves[0].points).toEqual([
      { x: 100, y: 10 },
      { x: 900, y: 500 },
    ]);
    expect([x.max, y.max > 500]).toEqual([900, true]);
  });

  it('get a panel when no figure shows their column', () => {
    const panels = panelsOf('measured', { measured });
    expect(panels.map((panel) => [panel.description, panel.datasets.dots.length])).toEqual([
      ['Inlet opening against time', 3],
    ]);
  });
});

it('reads the value under the cursor, in the units asked for', () => {
  const [panel] = panelsOf('fronts', { units: 'field' });
  const feet = Number(lagging.history.at(-1)?.crackRadius) / 0.3048;
  expect(panel.valuesNear(Number(panel.cursorAt(600)?.x), 0)?.lines).toEqual([
    'Crack front',
    'Time: 10 min',
    `Radius: ${Number(feet.toPrecision(4))} ft`,
  ]);
});

it('keeps every mark on its chart, for odd runs on every scale, through one view', async () => {
  const empty = sampleRun([1], { history: [], profiles: [], outcome: 'failed' });
  const closing = { ...sampleMinifrac(40), problem: JOB };
  let view: View | undefined;
  for (const runs of [[lagging, lagging], [closing, lagging], [empty], [lagging, empty]]) {
    for (const scale of ['linear', 'log'] as const) {
      const { figures, timeline } = exploreRuns(runs, {
        timeScale: scale,
        valueScale: scale,
        limits: true,
      });
      const panels = [0, 1].flatMap((position) =>
        figures.flatMap((figure) => figure.draw(timeline.timeAt(position), SIZE).panels),
      );
      const places = panels
        .flatMap(({ datasets }) => Object.values(datasets).flat() as { x: number; y: number }[])
        .flatMap(({ x, y }) => [x, y]);
      expect(places.filter((place) => !(Math.abs(place - 0.5) < 0.5 + 1e-9))).toEqual([]);

      for (const { spec, datasets, signals } of panels.slice(0, 3)) {
        view ??= new View(parse(spec), { renderer: 'none' });
        for (const [name, rows] of Object.entries(datasets)) view.data(name, rows);
        for (const [name, value] of Object.entries(signals)) view.signal(name, value);
        const svg = await view.toSVG();
        expect(svg).toContain((signals.yAxis as { title: string }).title);
        expect(svg).not.toMatch(/NaN|undefined/);
      }
    }
  }
});
