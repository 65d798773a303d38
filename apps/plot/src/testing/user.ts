import { readFileSync } from 'node:fs';
import type { Locator, Page } from 'playwright-core';

/** Drops files, given by name and text, on the page. */
export async function drop(page: Page, files: Record<string, string>): Promise<void> {
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, text] of entries) transfer.items.add(new File([text], name));
    return transfer;
  }, Object.entries(files));
  await page.dispatchEvent('body', 'drop', { dataTransfer });
}

export async function downloadBy(button: Locator): Promise<Buffer> {
  const [download] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  return readFileSync(await download.path());
}

export function field(page: Page, name: string): Locator {
  return page.getByLabel(name, { exact: true });
}

export async function type(page: Page, name: string, text: string): Promise<void> {
  await field(page, name).fill(text);
  await field(page, name).press('Enter');
}

const SIZES: Record<string, number> = { m: 1, mm: 1e-3, µm: 1e-6, in: 0.0254, ft: 0.3048 };

/** A number beside the scrubber, in SI. */
export async function reading(page: Page, name: string): Promise<number> {
  const text = await page
    .locator('.view-readings div', { hasText: name })
    .locator('dd')
    .innerText();
  const [number, unit] = text.split(/\s/);
  return Number(number) * SIZES[unit];
}
