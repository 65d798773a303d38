import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { hydrofront, SI_CASE, useSandbox } from '../testing/sandbox.js';

useSandbox();

test('prints errors and orders for a case with a plugin', async () => {
  writeFileSync(
    'law.mjs',
    `export default { name: 'twice', resistance: ({ toughness }) => 2 * toughness };`,
  );
  writeFileSync(
    'job.yaml',
    `${SI_CASE}numerics: { tolerance: 0.04 }\nmodel: { crackFront: { type: twice } }\n`,
  );
  const { code, stdout } = await hydrofront(
    'refine',
    'job.yaml',
    '--levels',
    '3',
    '--plugin',
    'law.mjs',
  );
  expect(code).toBe(0);
  // There is no room for a coarser level.
  expect(stdout).toMatch(/Level +1 \(the case\) +2 +3\nTolerance +0.04 +0.0025 +6.25e-4\n/);
  expect(stdout).toMatch(/crack radius( +\d\.\de-\d){3} \(-?\d+\.\d\)/);
  expect(stdout).toContain("The case's largest error is about");
}, 60_000);

test.each(['2', '9', 'many'])('refuses %s levels', async (levels) => {
  const { code, stderr } = await hydrofront('refine', 'job.yaml', '--levels', levels);
  expect(stderr).toContain('Give a whole number');
  expect(code).toBe(2);
});
