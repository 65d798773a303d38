import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { format, resolveConfig } from 'prettier';
import { publishedPackages } from './packages.js';
import { root } from './pnpm.js';

export const REPORT_FOLDER = join(root, 'api');

/**
 * By file name, the declarations that each entry point exports or reaches. Needs a build.
 *
 * @returns {Promise<Record<string, string>>}
 */
export async function apiReports() {
  const scratch = mkdtempSync(join(tmpdir(), 'hydrofront-api-'));
  try {
    const entries = publishedPackages().flatMap(entryPoints);
    const configs = entries.map((entry) => configure(entry, scratch));
    // One compilation serves them all.
    const compilerState = CompilerState.create(configs[0], {
      additionalEntryPoints: entries.map(({ types }) => types),
    });
    const style = { ...(await resolveConfig(REPORT_FOLDER)), parser: 'markdown' };
    const reports = {};
    for (const [index, { specifier, fileName }] of entries.entries()) {
      const heading = `# ${specifier}\n\nWritten by \`pnpm api\`.`;
      const declarations = extract(configs[index], compilerState);
      reports[fileName] = await format(`${heading}\n\n${declarations}`, style);
    }
    return reports;
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

function entryPoints({ name, folder, manifest }) {
  return Object.entries(manifest.exports ?? {}).flatMap(([subpath, target]) => {
    const specifier = name + subpath.slice(1);
    if (typeof target === 'string' && !/\.[cm]?js$/.test(target)) return [];
    if (!target.types) throw new Error(`${specifier} has no "types" in its package's exports.`);
    const fileName = `${basename(folder)}${subpath.slice(1).replaceAll('/', '-')}.api.md`;
    return [{ specifier, fileName, folder, types: join(root, folder, target.types) }];
  });
}

function configure({ fileName, folder, types }, scratch) {
  const compilerOptions = { target: 'ES2023', module: 'NodeNext', strict: true, types: [] };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(root, folder, 'package.json'),
    configObject: {
      projectFolder: join(root, folder),
      mainEntryPointFilePath: types,
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: fileName,
        reportFolder: scratch,
        reportTempFolder: join(scratch, 'draft'),
        includeForgottenExports: true,
      },
    },
  });
}

function extract(config, compilerState) {
  const { succeeded } = Extractor.invoke(config, {
    compilerState,
    localBuild: true,
    messageCallback: (message) => (message.handled = message.logLevel !== 'error'),
  });
  if (!succeeded) throw new Error(`Could not read the API of ${config.mainEntryPointFilePath}`);
  const report = readFileSync(join(config.reportFolder, config.reportConfigs[0].fileName), 'utf8');
  // Its comments only say what is documented, which is no part of the promise.
  return report.slice(report.indexOf('```')).replace(/^ *\/\/.*\n/gm, '');
}
