import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { tool } from '../testing/release.js';
import { run, scratchFolder } from '../testing/scratch.js';
import { listPackages, publishedPackages } from '../workspace/packages.js';
import { root } from '../workspace/pnpm.js';
import { readCodeBlocks } from './code-blocks.js';

const RUN = ['ts', 'js'];
// Any other label fails, so that a program cannot hide behind `typescript`, a typo or no label.
const NOT_RUN = ['sh', 'text', 'yaml', 'json', 'csv', 'math', 'mermaid'];

const TSCONFIG = join(root, 'tsconfig.json');
const scratch = scratchFolder();

const pagePaths = [
  ...readdirSync(root),
  ...readdirSync(join(root, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
  ...listPackages().map(({ folder }) => `${folder}/README.md`),
].filter((path) => path.endsWith('.md') && existsSync(join(root, path)));

const pages = pagePaths.map((path) => {
  const blocks = readCodeBlocks(readFileSync(join(root, path), 'utf8')).map((block, index) => ({
    ...block,
    fileName: block.fileName ?? `block-${index + 1}.${block.language}`,
  }));
  const programs = blocks.filter(({ language }) => RUN.includes(language));
  return { path, folder: join(scratch, path), blocks, programs };
});

// A page's blocks share a folder, so that one can import or read another.
beforeAll(() => {
  writeFileSync(join(scratch, 'package.json'), '{ "type": "module" }');
  for (const { folder, blocks } of pages) {
    mkdirSync(folder, { recursive: true });
    cpSync(join(root, 'examples'), join(folder, 'examples'), { recursive: true });
    for (const { fileName, code } of blocks) writeFileSync(join(folder, fileName), code);
  }
});

describe.each(pages.filter(({ blocks }) => blocks.length > 0))('$path', (page) => {
  it('gives each block a known language, and its own file name', () => {
    for (const { language } of page.blocks) expect([...RUN, ...NOT_RUN]).toContain(language);
    const names = page.blocks.map(({ fileName }) => fileName);
    expect(names).toEqual([...new Set(names)]);
  });

  for (const { fileName } of page.programs) {
    it(`runs ${fileName}`, () => run(page.folder, tool('tsx'), '--tsconfig', TSCONFIG, fileName));
  }
});

it('type-checks the TypeScript blocks', async () => {
  const config = {
    extends: TSCONFIG,
    compilerOptions: {
      allowJs: true,
      declaration: false,
      rootDir: '/',
      typeRoots: [join(root, 'node_modules', '@types')],
    },
    include: ['**/*.ts', join(root, 'packages/*/src/**/*.d.ts')],
    exclude: ['**/examples'],
  };
  writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify(config));
  await run(scratch, tool('tsc'));
});

it("has an example in each library's README", () => {
  const withExample = pages.filter(({ programs }) => programs.length > 0).map(({ path }) => path);
  for (const { folder, manifest } of publishedPackages()) {
    if (manifest.exports?.['.']) expect(withExample).toContain(`${folder}/README.md`);
  }
});
