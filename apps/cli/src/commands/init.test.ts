import { readFileSync, writeFileSync } from 'node:fs';
import { exampleCases } from '@hydrofront/io';
import { expect, it } from 'vitest';
import { hydrofront, useSandbox } from '../testing/sandbox.js';

useSandbox();

it.each(Object.keys(exampleCases))('writes the example %s, and it runs', async (name) => {
  expect((await hydrofront('init', name)).stdout).toContain(`Wrote ${name}.yaml`);
  expect((await hydrofront('run', `${name}.yaml`, '--no-figures')).code).toBe(0);
});

it('never overwrites a file', async () => {
  writeFileSync('field.yaml', 'mine');
  const { code, stderr } = await hydrofront('init');
  expect([code, readFileSync('field.yaml', 'utf8')]).toEqual([2, 'mine']);
  expect(stderr).toContain('field.yaml exists already');
});

it.each(['benchmrak', 'constructor'])('lists the examples when asked for %s', async (name) => {
  const { code, stderr } = await hydrofront('init', name);
  expect(code).toBe(2);
  expect(stderr).toContain(Object.keys(exampleCases).join(', '));
});
