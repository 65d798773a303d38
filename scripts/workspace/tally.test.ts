import { expect, it } from 'vitest';
import { tally } from './tally.js';

const file = (status: string, ...tests: string[]) => ({
  status,
  assertionResults: tests.map((test) => ({ status: test })),
});

it.each([
  ['a clean run', [file('passed', 'passed', 'passed')], [], '2 passed, 0 failed'],
  ['failed tests', [file('failed', 'passed', 'failed', 'failed')], ['test'], '1 passed, 2 failed'],
  ['files that do not load', [file('failed'), file('failed')], ['test'], '0 passed, 2 failed'],
  ['an error outside any test', [file('passed', 'passed')], ['test'], '1 passed, 1 failed'],
  ['a lint failure', [file('passed', 'passed')], ['lint'], '1 passed, 1 failed'],
  ['skipped tests', [file('passed', 'passed', 'skipped')], [], '1 passed, 0 failed, 1 skipped'],
])('counts %s', (_, testResults, failedSteps, line) => {
  expect(tally({ testResults }, failedSteps)).toBe(line);
});

it('counts a failed install, which leaves no report', () => {
  expect(tally(undefined, ['install'])).toBe('0 passed, 1 failed');
});
