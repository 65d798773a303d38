import { fileURLToPath } from 'node:url';

const packages = fileURLToPath(new URL('../../packages', import.meta.url));

export default {
  base: './',
  resolve: {
    alias: [{ find: /^@hydrofront\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` }],
  },
  worker: { format: 'es' },
  build: {
    // The content security policy takes files, and nothing inline.
    assetsInlineLimit: 0,
    modulePreload: false,
    // With "license" in this name, pnpm would pack it in place of our own LICENSE.
    license: { fileName: 'third-party-notices.txt' },
    // Vega is needed for the first picture, so splitting it off would gain nothing.
    chunkSizeWarningLimit: 2000,
  },
};
