// Compiles kernels.ts into src/simd-binary.ts. With --check, fails if that file is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import asc from 'assemblyscript/asc';

const source = readFileSync(join(import.meta.dirname, 'kernels.ts'), 'utf8');
const target = join(import.meta.dirname, '../src/simd-binary.ts');

const { error, stderr, binary } = await asc.compileString(source, {
  optimizeLevel: 3,
  enable: ['simd'],
  runtime: 'stub',
  noAssert: true,
  initialMemory: 64,
  maximumMemory: 64,
});
if (error) throw new Error(stderr.toString());

const lines = Buffer.from(binary)
  .toString('base64')
  .match(/.{1,92}/g);
const text = `// Written by assembly/embed.js from assembly/kernels.ts. Do not edit.
export const SIMD_BINARY = [
${lines.map((line) => `  '${line}',`).join('\n')}
].join('');
`;

if (!process.argv.includes('--check')) writeFileSync(target, text);
else if (readFileSync(target, 'utf8').replaceAll('\r', '') !== text) {
  throw new Error('src/simd-binary.ts is out of date: pnpm --filter @hydrofront/numerics embed');
}
