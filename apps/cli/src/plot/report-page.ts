import type { UnitSystem } from '@hydrofront/io';
import type { DrawnFigure, LabelledRun } from '../draw-figures.js';
import { VERSION } from '../version.js';
import { cautionsOf } from './cautions.js';
import { markup, type Markup } from './markup.js';
import { sharedTitle } from './read-runs.js';
import { REPORT_STYLE } from './report-style.js';
import { eventsTable, inputsTable, resultsTable } from './report-tables.js';

/** One page that holds all that it shows, so that it can be sent by itself. It has no script. */
export function formatReport(
  runs: readonly LabelledRun[],
  figures: readonly DrawnFigure[],
  units: UnitSystem,
): string {
  const several = runs.length > 1;
  const title = sharedTitle(runs) || (several ? 'Comparison of runs' : runs[0].label);
  const labels = runs.map(({ label }) => label).join(', ');
  const inputsNote = several ? markup`<p class="none">Inputs that differ are in bold.</p>` : '';
  const sections = Object.entries({
    Results: resultsTable(runs, units),
    Warnings: warningsList(runs),
    Events: eventsTable(runs, units),
    Figures: figures.map(embed),
    Inputs: [inputsNote, inputsTable(runs, units)],
  });
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>${title}</title>
${REPORT_STYLE}
</head>
<body>
<header>
<h1>${title}</h1>
<p>Simulated hydraulic fracture, in ${units === 'si' ? 'SI' : 'oilfield'} units. ${several ? 'Runs' : 'Run'}: ${labels}</p>
<nav>${sections.map(([name]) => markup`<a href="#${name.toLowerCase()}">${name}</a>`)}</nav>
</header>
<main>
${sections.map(([name, body]) => markup`<h2 id="${name.toLowerCase()}">${name}</h2>\n${body}`)}
</main>
<footer>Drawn by Hydrofront ${VERSION}.</footer>
</body>
</html>
`.source;
}

function warningsList(runs: readonly LabelledRun[]): Markup {
  const items = cautionsOf(runs).map((text) => markup`<li>${text}</li>`);
  return items.length > 0
    ? markup`<ul class="warnings">${items}</ul>`
    : markup`<p class="none">None.</p>`;
}

/** As an image, an SVG keeps its ids and styles apart from the page's and the other figures'. */
function embed({ name, svg }: DrawnFigure): Markup {
  const data = Buffer.from(svg).toString('base64');
  return markup`<figure><img alt="Figure: ${name}" src="data:image/svg+xml;base64,${data}"></figure>`;
}
