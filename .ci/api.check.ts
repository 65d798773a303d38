import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { apiReports, REPORT_FOLDER } from '../scripts/workspace/api-reports.js';

const ADVICE = 'The public API changed. If you meant it, run `pnpm api` and add a changeset';
const reports = await apiReports();

it('has one API report for each entry point', () => {
  expect(readdirSync(REPORT_FOLDER).sort(), ADVICE).toEqual(Object.keys(reports).sort());
});

it.each(Object.keys(reports))('api/%s matches the build', (name) => {
  expect(reports[name], ADVICE).toBe(readFileSync(join(REPORT_FOLDER, name), 'utf8'));
});
