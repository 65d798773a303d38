import type { Chart } from './chart.js';

export interface LegendEntry {
  label: string;
  colour: string;
  symbol: 'line' | 'dashes' | 'dot' | 'area';
}

/** One entry for each label, as it first appears. */
export function legendOf(charts: readonly Chart[]): LegendEntry[] {
  const entries = charts.flatMap(({ curves, fills = [] }): LegendEntry[] => [
    ...fills
      .filter(({ labelAt }) => !labelAt)
      .map(({ label, colour }): LegendEntry => ({ label, colour, symbol: 'area' })),
    ...curves.map(({ label, colour, kind, dashed }): LegendEntry => {
      const line = dashed || kind === 'limit' ? 'dashes' : 'line';
      return { label, colour, symbol: kind === 'dots' ? 'dot' : line };
    }),
  ]);
  return entries.filter(
    ({ label }, index) => label && entries.findIndex((entry) => entry.label === label) === index,
  );
}
