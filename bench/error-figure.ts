import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { renderFigure } from '@hydrofront/figures/node';

export interface CurvePoint {
  curve: string;
  /** The place along its curve. */
  index: number;
  ms: number;
  error: number;
}

export async function drawErrorAgainstTime(points: CurvePoint[], path: string): Promise<void> {
  const { png } = await renderFigure({
    name: 'error-against-time',
    spec: {
      title: {
        text: 'Error against time',
        subtitle: "The paper's benchmark in medium rock, at 0.3 ms",
      },
      width: 480,
      height: 300,
      padding: 16,
      config: { font: 'Arimo' },
      data: { values: points },
      mark: { type: 'line', point: true },
      encoding: {
        x: {
          field: 'ms',
          type: 'quantitative',
          scale: { type: 'log' },
          title: 'Processor time (ms)',
        },
        y: {
          field: 'error',
          type: 'quantitative',
          scale: { type: 'log' },
          axis: { format: '.0e' },
          title: 'Largest relative error',
        },
        order: { field: 'index' },
        color: {
          field: 'curve',
          type: 'nominal',
          title: null,
          legend: { orient: 'bottom', labelLimit: 300 },
        },
      },
    },
  });
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, png);
}
