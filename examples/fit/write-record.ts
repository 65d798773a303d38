// Writes synthetic-pressure.csv: pnpm exec tsx --tsconfig tsconfig.json examples/fit/write-record.ts
import { writeFileSync } from 'node:fs';
import { syntheticRecords } from './synthetic-record.js';

const { time, columns } = (await syntheticRecords())(0);
const rows = (columns.wellPressure ?? []).map(
  (value, i) => `${time[i]},${(value / 1e6).toFixed(4)}\n`,
);
const path = new URL('synthetic-pressure.csv', import.meta.url);
writeFileSync(path, `time [s],well_pressure [MPa]\n${rows.join('')}`);
