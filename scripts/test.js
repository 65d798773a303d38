// `npm test`: installs, builds, lints, type-checks and tests, and ends with the count.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { BUILD, INSTALL, pnpm, root } from './workspace/pnpm.js';
import { tally } from './workspace/tally.js';

const REPORT = 'node_modules/.cache/hydrofront/tests.json';

const CHECKS = {
  build: BUILD,
  lint: ['run', 'lint'],
  typecheck: ['run', 'typecheck'],
  test: [
    ...['exec', 'vitest', 'run', '--reporter=default', '--reporter=json'],
    `--outputFile.json=${REPORT}`,
    ...process.argv.slice(2),
  ],
};

const reportFile = join(root, REPORT);
rmSync(reportFile, { force: true });

// Every check runs even after one fails, so that a single run shows all that is wrong.
const failedSteps = pnpm(INSTALL)
  ? Object.keys(CHECKS).filter((name) => !pnpm(CHECKS[name]))
  : ['install'];

const report = existsSync(reportFile) ? JSON.parse(readFileSync(reportFile, 'utf8')) : undefined;
if (failedSteps.length > 0) console.log(`Failed: ${failedSteps.join(', ')}`);
console.log(tally(report, failedSteps));
process.exitCode = failedSteps.length > 0 ? 1 : 0;
