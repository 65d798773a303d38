import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { chromium, type Browser, type Page } from 'playwright-core';
import { preview } from 'vite';
import { findChromium } from './chromium.js';

export interface App {
  url: string;
  browser: Browser;
  close: () => Promise<void>;
}

/** Builds the app from source, serves it on loopback, and starts a browser. */
export async function launch(): Promise<App> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('Chromium was not found. Install it, or set CHROMIUM.');
  const root = fileURLToPath(new URL('../..', import.meta.url));
  const outDir = mkdtempSync(join(tmpdir(), 'hydrofront-app-'));
  const build = [join(root, 'node_modules/vite/bin/vite.js'), 'build', '--outDir', outDir];
  const env = { ...process.env, NODE_ENV: 'production' };
  await promisify(execFile)(process.execPath, build, { cwd: root, env });
  const browser = await chromium.launch({ executablePath });
  const server = await preview({
    root,
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  return {
    url: server.resolvedUrls?.local[0] ?? '',
    browser,
    close: async () => {
      await browser.close();
      await server.close();
      rmSync(outDir, { recursive: true });
    },
  };
}

/** Waits until the latest change has been answered and drawn. */
export async function settled(page: Page, state = 'solved'): Promise<void> {
  await page.waitForSelector(`#results[data-state="${state}"][aria-busy="false"]`);
}
