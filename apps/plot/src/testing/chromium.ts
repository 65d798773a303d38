import { existsSync } from 'node:fs';
import { chromium } from 'playwright-core';

/** The browser that `CHROMIUM` names, or else the system's, or else Playwright's own. */
export function findChromium(): string | undefined {
  const { CHROMIUM } = process.env;
  return (CHROMIUM ? [CHROMIUM] : ['/usr/bin/chromium', chromium.executablePath()]).find(
    existsSync,
  );
}
