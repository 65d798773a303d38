// Node takes longer to load some hundreds of small modules than to solve a case, so `run` starts
// from a bundle. Every other command loads the packages themselves, with their workers and assets.
import { readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const cli = fileURLToPath(new URL('..', import.meta.url));
const dist = join(cli, 'dist');
const PREFIX = 'run-bundle';

// These load on demand, or look for files beside their own.
const LEFT_OUT = ['@hydrofront/figures', '@hydrofront/studies', 'cli-progress'];

// Bundled CommonJS calls `require` for Node's own modules.
const REQUIRE = `import { createRequire as requireFrom } from 'node:module';
const require = requireFrom(import.meta.url);`;

for (const name of readdirSync(dist)) if (name.startsWith(PREFIX)) rmSync(join(dist, name));

const { metafile } = await build({
  absWorkingDir: cli,
  // Beside main.js, so that paths from there still hold.
  entryPoints: { [PREFIX]: 'dist/main.js' },
  outdir: dist,
  chunkNames: `${PREFIX}-[hash]`,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  external: LEFT_OUT,
  banner: { js: REQUIRE },
  metafile: true,
  logLevel: 'warning',
});

const bundled = Object.values(metafile.outputs).flatMap(({ inputs }) =>
  Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0),
);
refuseMovedPaths(bundled);
// Any file named like a licence would stop pnpm from packing the workspace's own.
writeFileSync(join(dist, `${PREFIX}-notices.txt`), licencesOf(bundled));

/** A library that finds a file from its own address would look in the wrong folder. */
function refuseMovedPaths(files) {
  const moved = files.find(
    (file) =>
      file.startsWith('../') && /\bimport\.meta\b/.test(readFileSync(join(cli, file), 'utf8')),
  );
  if (moved) throw new Error(`${moved} uses import.meta. Add its package to LEFT_OUT.`);
}

/** Other people's licences must travel with the copies of their code. */
function licencesOf(files) {
  const folders = files.flatMap((file) => file.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
  const notices = [...new Set(folders)].sort().map((folder) => {
    const read = (name) => readFileSync(join(cli, folder, name), 'utf8');
    const { name, version } = JSON.parse(read('package.json'));
    const licence = readdirSync(join(cli, folder)).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${name} has no licence file, so it cannot be bundled.`);
    return `${name} ${version}\n\n${read(licence)}`;
  });
  return notices.join('\n\n');
}
