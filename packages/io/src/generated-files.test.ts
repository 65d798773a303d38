// These tests fail when a generated file is stale. `pnpm --filter @hydrofront/io generate` mends it.
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { publishedJsonSchema } from './case/case-schema.js';

async function expectFile(relativePath: string, content: string) {
  const filepath = fileURLToPath(new URL(relativePath, import.meta.url));
  const formatted = await format(content, { ...(await resolveConfig(filepath)), filepath });
  await expect(formatted).toMatchFileSnapshot(filepath);
}

test('the published JSON Schema is that of the reader', async () => {
  await expectFile('../case.schema.json', JSON.stringify(publishedJsonSchema(), null, 2));
});

test('the built-in examples are the files in examples/', async () => {
  const folder = new URL('../../../examples/', import.meta.url);
  const entries = readdirSync(folder)
    .filter((file) => file.endsWith('.yaml'))
    .map((file) => file.replace(/\.yaml$/, ''))
    .sort()
    .map((name) => {
      const text = readFileSync(new URL(`${name}.yaml`, folder), 'utf8').replaceAll('\r\n', '\n');
      return `'${name}': \`${text.replace(/[\\`$]/g, '\\$&')}\`,`;
    });
  await expectFile(
    './examples/example-cases.ts',
    `// Generated from examples/*.yaml by \`pnpm --filter @hydrofront/io generate\`. Do not edit.

    /** The text of each built-in case file, by name. */
    export const exampleCases: Readonly<Record<string, string>> = {\n${entries.join('\n')}};`,
  );
});
