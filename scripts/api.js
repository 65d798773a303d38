// `pnpm api`: rewrites api/ from the built packages.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { apiReports, REPORT_FOLDER } from './workspace/api-reports.js';

const reports = await apiReports();
rmSync(REPORT_FOLDER, { recursive: true, force: true });
mkdirSync(REPORT_FOLDER);
for (const [name, text] of Object.entries(reports)) writeFileSync(join(REPORT_FOLDER, name), text);
console.log(`Wrote ${Object.keys(reports).length} reports. Review them with: git diff api`);
