// The rules of docs/architecture.md.

/** For each library, the others that it may import. */
const MAY_IMPORT = {
  numerics: [],
  elasticity: ['numerics'],
  lubrication: ['numerics'],
  fronts: ['numerics'],
  solver: ['numerics', 'elasticity', 'lubrication', 'fronts'],
  io: ['solver'],
  figures: ['solver'],
  studies: ['numerics', 'solver', 'io'],
};

const TEST_CODE = '\\.test\\.ts$|/testing/';
const NODE_ENTRY = '^packages/[^/]+/src/node/';
const BUNDLED_APP = '^apps/plot/';
const BROWSER_CODE = ['^packages/', '^apps/plot/src/'];

const layerRules = Object.entries(MAY_IMPORT).map(([name, allowed]) => ({
  name: `layer-${name}`,
  comment: `${name} may import only: ${allowed.join(', ') || 'nothing of ours'}.`,
  from: { path: `^packages/${name}/`, pathNot: TEST_CODE },
  to: { path: '^(packages|apps)/', pathNot: `^packages/(${[name, ...allowed].join('|')})/` },
}));

const rules = [
  ...layerRules,
  {
    name: 'unlisted-package',
    comment: 'Give a new package its place in MAY_IMPORT.',
    from: { path: '^packages/', pathNot: `^packages/(${Object.keys(MAY_IMPORT).join('|')})/` },
    to: {},
  },
  {
    name: 'entry-points-only',
    comment: 'Import another package by its name, not by a path into it.',
    from: { path: '^((?:packages|apps)/[^/]+)/' },
    to: {
      path: '^(packages|apps)/',
      pathNot: ['^$1/', '^packages/[^/]+/src/(node/)?index\\.ts$'],
    },
  },
  {
    name: 'browser-safe',
    comment: 'Libraries and the plotting app run in a browser. Node-only code goes under src/node.',
    from: { path: BROWSER_CODE, pathNot: [NODE_ENTRY, TEST_CODE] },
    to: { dependencyTypes: ['core'] },
  },
  {
    name: 'node-entry-apart',
    comment: 'A main entry point may not reach a Node one, or a native module.',
    from: { path: BROWSER_CODE, pathNot: [NODE_ENTRY, TEST_CODE] },
    to: { path: [NODE_ENTRY, '/@resvg/'] },
  },
  {
    name: 'no-test-code-in-product',
    from: { pathNot: TEST_CODE },
    to: { path: TEST_CODE, pathNot: 'node_modules' },
  },
  {
    name: 'declared-dependencies',
    comment: 'A package is published alone, so it must list what it imports.',
    from: { pathNot: [TEST_CODE, BUNDLED_APP] },
    to: { dependencyTypes: ['npm-no-pkg', 'npm-unknown', 'npm-dev'], dependencyTypesNot: ['npm'] },
  },
  {
    name: 'declared-bundled-dependencies',
    comment: 'The plotting app is published as a bundle, so it lists its imports for development.',
    from: { path: BUNDLED_APP, pathNot: TEST_CODE },
    to: { dependencyTypes: ['npm-no-pkg', 'npm-unknown'] },
  },
  { name: 'resolvable', from: {}, to: { couldNotResolve: true } },
  {
    name: 'no-cycles',
    from: {},
    to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
  },
];

module.exports = {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    exclude: '^(packages|apps)/[^/]+/(dist|bin|build|assembly)/',
    doNotFollow: { path: 'node_modules' },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default'],
    },
  },
};
