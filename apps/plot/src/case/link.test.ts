import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readDraft } from './draft.js';
import { formatLink, parseLink } from './link.js';

const fixture = new URL('../../../../test-fixtures/formats/link.txt', import.meta.url);
const sample = readFileSync(fixture, 'utf8').trim();

it('opens a link of version 1, with its pump file', async () => {
  const { injection } = await readDraft(parseLink(sample));
  expect(injection.schedule).toEqual([
    { from: 0, rate: 0.01 },
    { from: 60, rate: 0 },
  ]);
});

it('restores any text', () => {
  const restores = (text: string) =>
    parseLink(formatLink({ text, files: new Map() }) ?? '').text === text;
  fc.assert(fc.property(fc.string({ unit: 'grapheme' }), restores), { seed: 1 });
});

it('refuses a link that is cut short, or newer', () => {
  for (let length = 1; length < sample.indexOf('&pump'); length++) {
    expect(() => parseLink(sample.slice(0, length))).toThrow(/damaged/);
  }
  expect(() => parseLink(sample.replace('v=1', 'v=2'))).toThrow(/newer/);
});

it('makes no link that could not be opened', () => {
  expect(formatLink({ text: '#'.repeat(1_000_001), files: new Map() })).toBeUndefined();
});
