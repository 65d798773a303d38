import { expect, it } from 'vitest';
import { readCodeBlocks } from './code-blocks.js';

it('finds blocks of every form', () => {
  const page = [
    '```ts title\na\n```',
    '~~~js\nb\n~~~',
    '    c',
    '> ```ts\n> d\n> ```',
    '1. Step\n\n   ```js\n   e\n   ```',
  ].join('\n\n');
  expect(readCodeBlocks(page).map(({ language, code }) => `${language}:${code.trim()}`)).toEqual([
    'ts:a',
    'js:b',
    ':c',
    'ts:d',
    'js:e',
  ]);
});

it.each([
  ['// my-law.js', 'my-law.js'],
  ['# case.yaml', 'case.yaml'],
  ['// Uses my-law.js', undefined],
])('takes a file name from the first line %s', (line, name) => {
  expect(readCodeBlocks(`~~~js\n${line}\nrest\n~~~`)[0].fileName).toBe(name);
});
