// The time from a slider's move to the redrawn plots, for the example that the app opens on.
import { launch, settled } from '../apps/plot/src/testing/launch.js';

const TARGET_MILLISECONDS = 300;
const POSITIONS = [0.05, 0.1, 0.15, 0.2, 0.25, -0.05, -0.1, -0.15, -0.2, -0.25, 0];

const app = await launch();
try {
  const page = await app.browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(app.url);
  await settled(page);
  const slider = page.getByLabel('Viscosity, slider', { exact: true });
  const solving: number[] = [];
  const totals: number[] = [];
  for (const position of POSITIONS) {
    const [solved, painted] = await slider.evaluate(async (input: HTMLInputElement, value) => {
      const start = performance.now();
      input.valueAsNumber = value;
      input.dispatchEvent(new Event('input'));
      const marks: number[] = [];
      for (const selector of ['#pin:enabled', '#results[data-state="solved"]']) {
        while (!document.querySelector(selector)) {
          await new Promise((resume) => {
            const changes = { attributes: true, subtree: true };
            new MutationObserver((_, observer) => resume(observer.disconnect())).observe(
              document,
              changes,
            );
          });
        }
        marks.push(performance.now() - start);
      }
      await new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));
      return [marks[0], performance.now() - start];
    }, position);
    solving.push(solved);
    totals.push(painted);
  }
  const median = (times: number[]): number =>
    Math.round(times.toSorted((a, b) => a - b)[times.length >> 1]);
  console.log(
    `Slider to painted plots: median ${median(totals)} ms, worst ${Math.round(Math.max(...totals))} ms, ` +
      `of ${totals.length} moves. Median to the solver's answer: ${median(solving)} ms. ` +
      `The target is ${TARGET_MILLISECONDS} ms.`,
  );
  if (median(totals) > TARGET_MILLISECONDS) process.exitCode = 1;
} finally {
  await app.close();
}
