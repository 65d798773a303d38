import { unitSystem, type Figure, type FigureOptions } from '../build-figures.js';
import { extentOf, linearAxis, logAxis, spansFactor, type Axis } from '../chart/axis.js';
import type { Chart, Plot } from '../chart/chart.js';
import { layOutPage } from '../chart/page.js';
import { categoryColour, FLUID_FILL } from '../chart/theme.js';
import type { Units, UnitSystem } from '../chart/units.js';
import type { SweepBand, SweepData, SweepSeries } from './sweep-data.js';

const MAX_DOTS = 500;
const MAX_INPUTS = 12;

/** `responses`, each result against each input, and `bands`, P10, P50 and P90 against time. */
export function buildSweepFigures(data: SweepData, options: FigureOptions = {}): Figure[] {
  const units = unitSystem(options.units);
  const { cases, solved } = data;
  const cautions =
    solved < cases ? [`Left out, with no result: ${cases - solved} of ${cases} cases.`] : [];
  const plots = { responses: responsesPlot(data, units), bands: bandsPlot(data, units) };
  return Object.entries(plots).map(([name, plot]) => ({
    name,
    spec: layOutPage(plot, options.title, cautions),
  }));
}

function responsesPlot({ inputs, responses, solved }: SweepData, units: UnitSystem): Plot {
  const dots = Math.min(MAX_DOTS, responses[0]?.values.length ?? 0);
  const charts = inputs.slice(0, MAX_INPUTS).flatMap((input) =>
    responses.map((response): Chart => ({
      x: axisOf(input, [{ symbol: input.unit, size: 1 }]),
      y: axisOf(response, unitsOf(response, units)),
      curves: [
        {
          label: 'Case',
          colour: categoryColour(0),
          kind: 'dots',
          points: input.values
            .slice(0, dots)
            .map((x, index) => ({ x, y: response.values[index] }))
            .sort((a, b) => a.x - b.x),
        },
      ],
    })),
  );
  const captions = [
    `Each dot is a case at the end of its run${drawnFrom(dots, solved)}.`,
    ...(inputs.length > 1 ? ['Scatter at one value of an input comes from the other inputs.'] : []),
    ...(inputs.length > MAX_INPUTS ? [`Only the first ${MAX_INPUTS} inputs are drawn.`] : []),
  ];
  return { heading: 'Responses', charts, captions: [captions.join(' ')] };
}

function bandsPlot({ times, bands, responses, solved }: SweepData, units: UnitSystem): Plot {
  const chartOf = (band: SweepBand): Chart => {
    const points = (values: readonly number[]): Chart['curves'][number]['points'] =>
      times.map((x, index) => ({ x, y: values[index] }));
    const area = points(band.p10).map((point, index) => ({ ...point, y2: band.p90[index] }));
    return {
      x: linearAxis('Time', units.time, extentOf([0, ...times])),
      y: linearAxis(band.name, unitsOf(band, units), extentOf([...band.p10, ...band.p90]), 0.05),
      fills: [{ label: 'P10 to P90', colour: FLUID_FILL, band: area }],
      curves: [{ label: 'P50', colour: categoryColour(0), points: points(band.p50) }],
    };
  };
  const count = responses[0]?.values.length ?? 0;
  return {
    heading: 'Spread over the cases',
    charts: bands.map(chartOf),
    stacked: true,
    captions: [
      `At each time, 10% of the cases lie below P10, half below P50 and 90% below P90. Cases count equally${drawnFrom(count, solved)}.`,
    ],
  };
}

function drawnFrom(count: number, solved: number): string {
  return count < solved ? ` (${count} of ${solved}, picked at random)` : '';
}

function axisOf({ name, values }: SweepSeries, units: Units): Axis {
  const extent = extentOf(values);
  // A uniform range that starts near zero also spans decades, but reads best on a linear axis.
  const median = values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) / 2)];
  const isLog = spansFactor(extent, 30) && median < 0.2 * extent.max;
  return (isLog ? logAxis : linearAxis)(name, units, extent, 0.06);
}

function unitsOf({ name, unit }: { name: string; unit: string }, units: UnitSystem): Units {
  if (unit === 'm') return /opening/i.test(name) ? units.width : units.length;
  return unit === 'Pa' ? units.pressure : [{ symbol: unit, size: 1 }];
}
