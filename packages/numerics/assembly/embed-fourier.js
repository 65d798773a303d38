// Compiles convolution.ts into src/fourier/simd-binary.ts. With --check, only compares the two.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import asc from 'assemblyscript/asc';

const here = import.meta.dirname;
// TypeScript's tools cannot parse a decorator on a function, so the sources use a comment.
const read = (name) => readFileSync(join(here, name), 'utf8').replace(/^\/\/ inline/gm, '@inline');
let binary;
const { error, stderr } = await asc.main(
  'convolution.ts -o out.wasm -O3 --enable simd --runtime stub --noAssert'.split(' '),
  {
    readFile: (name) => (name.endsWith('.ts') ? read(name) : null),
    writeFile: (_, contents) => void (binary = Buffer.from(contents)),
  },
);
if (error) throw new Error(stderr.toString());

const text = [
  '// Written by assembly/embed-fourier.js from assembly/convolution.ts. Do not edit.',
  'export const CONVOLUTION_BINARY = [',
  binary.toString('base64').replace(/.{1,92}/g, "  '$&',\n") + "].join('');\n",
].join('\n');
const target = join(here, '../src/fourier/simd-binary.ts');

if (!process.argv.includes('--check')) writeFileSync(target, text);
else if (readFileSync(target, 'utf8').replaceAll('\r', '') !== text) {
  throw new Error(`${target} is out of date: node ${import.meta.filename}`);
}
