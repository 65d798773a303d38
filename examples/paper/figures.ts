import type { Figure } from '@hydrofront/figures';
import type { Profile, SimulationResult } from '@hydrofront/solver';
import { NOTCH, ROCK_NAMES, type RockName, ROCKS } from './benchmark.js';

export type Results = Record<RockName, SimulationResult>;

interface Point {
  x: number;
  y: number;
  curve: string;
}

interface Layout {
  name: string;
  title: string;
  note: string;
  x: string;
  y: string;
  colours: string[];
  points: (result: SimulationResult) => Point[];
}

const TIME_COLOURS = ['#7ad151', '#2fb47c', '#21918c', '#31688e', '#443983', '#440154'];

/** The paper draws its profiles over the wet part only. */
const wetProfiles =
  (field: (profile: Profile) => number[], unit: number): Layout['points'] =>
  ({ profiles }) =>
    profiles.flatMap((profile) =>
      profile.radius
        .map((radius, i) => ({
          x: radius * 1e3,
          y: field(profile)[i] / unit,
          curve: `${Math.round(profile.time * 1e6)} µs`,
        }))
        .filter((_, i) => profile.radius[i] <= profile.fluidRadius),
    );

const LAYOUTS: Layout[] = [
  {
    name: 'fronts',
    title: 'Crack front and fluid front, each over its initial radius',
    note: 'The crack starts at 20 mm and the fluid at 10 mm, so the fluid’s curve can lie higher.',
    x: 'Time (µs)',
    y: 'Radius / initial radius',
    colours: ['#0072b2', '#d55e00'],
    points: ({ history }) =>
      history.flatMap(({ time, crackRadius, fluidRadius }) => [
        { x: time * 1e6, y: crackRadius / NOTCH.crackRadius, curve: 'Crack front' },
        { x: time * 1e6, y: fluidRadius / NOTCH.fluidRadius, curve: 'Fluid front' },
      ]),
  },
  {
    name: 'pressure',
    title: 'Net pressure, from the inlet to the fluid front',
    note: 'Where the pressure is below zero a real fluid would cavitate, which the model leaves out.',
    x: 'Radius (mm)',
    y: 'Net pressure (MPa)',
    colours: TIME_COLOURS,
    points: wetProfiles((profile) => profile.netPressure, 1e6),
  },
  {
    name: 'opening',
    title: 'Opening, from the inlet to the fluid front',
    note: 'The crack stays open beyond the end of each curve, in the dry lag.',
    x: 'Radius (mm)',
    y: 'Opening (µm)',
    colours: TIME_COLOURS,
    points: wetProfiles((profile) => profile.opening, 1e-6),
  },
];

/** The paper's figure set, with a panel for each rock. */
export function paperFigures(results: Results): Figure[] {
  return LAYOUTS.map(({ name, title, note, x, y, colours, points }) => ({
    name,
    spec: {
      title: { text: title, subtitle: `${note} Each panel has its own scales.`, anchor: 'start' },
      config: {
        font: 'Arimo, Arial, Helvetica, sans-serif',
        background: 'white',
        padding: 18,
        axis: { labelFontSize: 12, titleFontSize: 13, titleFontWeight: 'normal', tickCount: 6 },
        legend: { orient: 'top', labelFontSize: 13 },
      },
      hconcat: ROCK_NAMES.map((rock) => ({
        title: `E′ = ${ROCKS[rock] / 1e9} GPa (${rock})`,
        width: 280,
        height: 240,
        data: { values: points(results[rock]) },
        mark: 'line',
        encoding: {
          x: { field: 'x', type: 'quantitative', title: x },
          y: { field: 'y', type: 'quantitative', title: y },
          color: { field: 'curve', sort: null, title: null, scale: { range: colours } },
        },
      })),
    },
  }));
}
