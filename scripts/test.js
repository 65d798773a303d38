// `npm test`: installs, builds, lints, type-checks and tests, and ends with the count.
// With `--release` it also runs the slow checks in .ci/, and counts them in.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { BUILD, INSTALL, pnpm, root } from './workspace/pnpm.js';
import { tally } from './workspace/tally.js';

const args = process.argv.slice(2);
const SUITES = {
  test: args.filter((arg) => arg !== '--release'),
  ...(args.includes('--release') && { release: ['--config=.ci/vitest.config.ts'] }),
};

const reportPath = (suite) => `node_modules/.cache/hydrofront/${suite}.json`;
const vitest = (suite) => [
  ...['exec', 'vitest', 'run', '--reporter=default', '--reporter=json'],
  `--outputFile.json=${reportPath(suite)}`,
  ...SUITES[suite],
];

const CHECKS = {
  build: BUILD,
  lint: ['run', 'lint'],
  typecheck: ['run', 'typecheck'],
  ...Object.fromEntries(Object.keys(SUITES).map((suite) => [suite, vitest(suite)])),
};

const reportFiles = Object.keys(SUITES).map((suite) => join(root, reportPath(suite)));
for (const file of reportFiles) rmSync(file, { force: true });

// Every check runs even after one fails, so that a single run shows all that is wrong.
const failedSteps = pnpm(INSTALL)
  ? Object.keys(CHECKS).filter((name) => !pnpm(CHECKS[name]))
  : ['install'];

const testResults = reportFiles
  .filter((file) => existsSync(file))
  .flatMap((file) => JSON.parse(readFileSync(file, 'utf8')).testResults);
if (failedSteps.length > 0) console.log(`Failed: ${failedSteps.join(', ')}`);
console.log(tally({ testResults }, failedSteps));
process.exitCode = failedSteps.length > 0 ? 1 : 0;
