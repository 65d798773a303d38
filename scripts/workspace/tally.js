const SUITES = ['test', 'release'];

/**
 * The closing line of a test run. Whatever went wrong counts as a failure, so that a run that
 * failed never reads "0 failed".
 *
 * @param report Vitest's JSON report, if it wrote one.
 * @param {string[]} failedSteps The names of the steps that failed; vitest's are in `SUITES`.
 */
export function tally(report, failedSteps) {
  const files = report?.testResults ?? [];
  const statuses = files.flatMap((file) => file.assertionResults.map((test) => test.status));
  const count = (status) => statuses.filter((other) => other === status).length;

  const brokenFiles = files.filter(
    (file) =>
      file.status === 'failed' && file.assertionResults.every((test) => test.status !== 'failed'),
  );
  const failedSuites = failedSteps.filter((step) => SUITES.includes(step)).length;
  const failedTests = Math.max(count('failed') + brokenFiles.length, failedSuites);
  const failed = failedTests + failedSteps.length - failedSuites;
  const skipped = statuses.length - count('passed') - count('failed');
  return `${count('passed')} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`;
}
