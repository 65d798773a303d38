import { describe, expect, it } from 'vitest';
import { sampleProfile, sampleRow, sampleRun } from '../testing/sample-run.js';
import { frontsPlot } from './fronts.js';
import { openingPlot, pressurePlot } from './profiles.js';
import { wellPressurePlot } from './well-pressure.js';

const plain = sampleRun([0.02, 0.04, 0.06, 0.08, 0.1]);
const decades = sampleRun([1e-3, 1, 1e3, 1e6]);

describe('histories', () => {
  it('take linear axes and prefixed units for a plain job, though its steps span decades', () => {
    const [{ x, y }] = frontsPlot([plain]).charts;
    expect([x.type, x.unit.symbol, y.type, y.unit.symbol]).toEqual([
      'linear',
      'ms',
      'linear',
      'mm',
    ]);
  });

  it('take log axes when the outputs span decades', () => {
    const [{ x, y }] = frontsPlot([decades]).charts;
    expect([x.type, x.unit.symbol, y.type]).toEqual(['log', 's', 'log']);
    expect(Math.log10(x.min)).toBeCloseTo(-4, 0);
    expect(x.max).toBe(1e6);
  });

  it('shade the lag between the two fronts', () => {
    const { time, fluidRadius, crackRadius } = sampleRow(0.1);
    const [band] = frontsPlot([plain]).charts[0].bands ?? [];
    expect(band.at(-1)).toEqual({ x: time, y: fluidRadius, y2: crackRadius });
  });

  it('leave the singular start from a point off the pressure scale, and say so', () => {
    const { charts, captions } = wellPressurePlot([plain]);
    expect(plain.history[0].wellPressure).toBeGreaterThan(1e9);
    expect(charts[0].y.max).toBeLessThan(1e8);
    expect(captions.join()).toContain('off the scale');
  });

  it('keep the early pressure peak of a notch on the scale', () => {
    const history = [{ ...sampleRow(1), time: 0 }, sampleRow(1e-6), sampleRow(1)];
    const [{ y }] = wellPressurePlot([sampleRun([1], { history })]).charts;
    expect(y.max).toBeGreaterThan(history[1].wellPressure);
  });
});

describe('profiles', () => {
  it('share one chart when their sizes are alike, with a dot at each fluid front', () => {
    const { charts } = openingPlot([plain]);
    expect(charts).toHaveLength(1);
    expect(charts[0].curves.flatMap((curve) => curve.marker?.x ?? [])).toEqual(
      plain.profiles.map((profile) => profile.fluidRadius),
    );
  });

  it('get a panel each when their sizes span decades', () => {
    expect(openingPlot([decades]).charts.map((chart) => chart.heading)).toEqual([
      '1 ms, lag 21.1 mm',
      '1 s, lag 4.95 mm',
      '1000 s, lag 108 µm',
      '1000000 s, lag 2.32 µm',
    ]);
  });

  it('are not flattened by the pressure at the inlet or at the tip', () => {
    const profile = sampleProfile(1e6);
    profile.netPressure[profile.radius.length - 2] = -1e12;
    const [{ y }] = pressurePlot([sampleRun([1e6], { profiles: [profile] })]).charts;
    expect(y.max - y.min).toBeLessThan(10 * sampleRow(1e6).midNetPressure);
  });

  it('keep the pressure in a visible lag on the scale', () => {
    expect(pressurePlot([plain]).charts[0].y.min).toBeLessThan(-5e6);
  });

  it('show nine of thousands, the first and the last among them', () => {
    const times = Array.from({ length: 2000 }, (_, index) => 1 + index / 1e6);
    const { charts, captions } = openingPlot([sampleRun(times)]);
    const labels = [...new Set(charts[0].curves.map((curve) => curve.label))];
    expect([labels.length, labels[0], labels[8]]).toEqual([9, '1 s', '1.002 s']);
    expect(captions.join()).toContain('9 of 2000');
  });

  it('compare runs in a panel for each time', () => {
    const { charts } = openingPlot([sampleRun([1, 2]), sampleRun([2], { label: 'other' })]);
    const labels = charts.map((chart) => [...new Set(chart.curves.map((curve) => curve.label))]);
    expect(labels).toEqual([['sample'], ['sample', 'other']]);
  });
});

it('says that a lag is too thin to see, and marks none', () => {
  const late = sampleRun([1e3, 2e3]);
  const thin = { ...late, history: late.history.filter(({ time }) => time > 100) };
  for (const plot of [frontsPlot, openingPlot, pressurePlot]) {
    expect(plot([thin]).captions.join()).toContain('too thin to see');
    expect(plot([plain]).captions.join()).not.toContain('too thin to see');
  }
  expect(openingPlot([thin]).charts[0].curves.filter(({ marker }) => marker)).toEqual([]);
});
