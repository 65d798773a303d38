import { readFileSync } from 'node:fs';
import { readResultFolder } from '@hydrofront/io/node';
import { simulate } from '@hydrofront/solver';
import { expect, it, vi } from 'vitest';
import { hydrofront, useSandbox } from '../testing/sandbox.js';

// No valid case is meant to defeat the solver, so these tests cut a real solve short.
vi.mock('@hydrofront/solver', async (importOriginal) => ({
  ...(await importOriginal<object>()),
  simulate: vi.fn(),
}));
const solver = await vi.importActual<{ simulate: typeof simulate }>('@hydrofront/solver');

useSandbox();

it.each([0, 1, 5])(
  'gives exit 3 and the cause after %i steps, with them on disk',
  async (steps) => {
    vi.mocked(simulate).mockImplementation(async (problem, options) => {
      const result = await solver.simulate(problem);
      const failed = {
        ...result,
        outcome: 'failed' as const,
        message: 'The crack-front law returned NaN.',
        warnings: [{ code: 'turbulence', message: 'The flow is turbulent.' }],
        history: result.history.slice(0, steps),
        profiles: [],
      };
      await options?.onCheckpoint?.(failed, '');
      return failed;
    });
    const { code, stdout, stderr } = await hydrofront('run', 'job.yaml', '--out', 'out', '--quiet');
    const { result } = await readResultFolder('out');

    expect([code, stdout, result.outcome, result.history.length]).toEqual([3, '', 'failed', steps]);
    expect(stderr).toContain(
      'warning: The flow is turbulent.\nerror: The crack-front law returned NaN.',
    );
    expect(readFileSync('out/fronts.svg', 'utf8')).toContain('returned NaN');
  },
);

it('gives exit 130 on Ctrl-C, with the steps so far on disk', async () => {
  vi.mocked(simulate).mockImplementation((problem, options) =>
    solver.simulate(problem, {
      ...options,
      onProgress: ({ profile }) => profile && process.emit('SIGINT'),
    }),
  );
  const { code, stderr } = await hydrofront('run', 'job.yaml', '--out', 'out');
  const { result } = await readResultFolder('out');

  expect([code, result.outcome]).toEqual([130, 'aborted']);
  expect(result.profiles.map((profile) => profile.time)).toEqual([30]);
  expect(stderr).toContain('Interrupted');
});

it('reports a fault of its own with exit 1 and no stack trace', async () => {
  vi.mocked(simulate).mockRejectedValue(new TypeError('x is not a function'));
  const { code, stderr } = await hydrofront('run', 'job.yaml');
  expect(code).toBe(1);
  expect(stderr).toMatch(/^internal error: TypeError: x is not a function\n.*\n$/);
});
