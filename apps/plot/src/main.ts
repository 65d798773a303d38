import { exampleCases } from '@hydrofront/io';
import { readValues, valueAt, type Draft } from './case/draft.js';
import { parseLink } from './case/link.js';
import { mountCaseEditor } from './editor/case-editor.js';
import { inWords } from './errors.js';
import { receiveFiles } from './files/drop-target.js';
import { openFiles } from './files/open-files.js';
import { saveCase } from './files/save.js';
import { copyLink, forgetPending, leaveInHistory, rememberSoon } from './page/address.js';
import { byId } from './page/dom.js';
import { clearNotices, notify } from './page/messages.js';
import { ResultsPanel } from './page/results-panel.js';
import { SolverClient } from './solve/solver-client.js';

const FIRST_EXAMPLE = 'laboratory';

let draft: Draft = { text: exampleCases[FIRST_EXAMPLE], files: new Map() };

const menu = byId<HTMLSelectElement>('example');
const panel = new ResultsPanel();
const editor = mountCaseEditor((text) => solve({ ...draft, text }));
const solver = new SolverClient({
  onProgress: (fraction, steps) => panel.showProgress(fraction, steps),
  onAnswer: (answer) => {
    editor.showIssues(answer.kind === 'invalid' ? answer.issues : []);
    panel.showAnswer(answer);
  },
});

function solve(next: Draft): void {
  draft = next;
  solver.solve(draft);
  panel.showSolving();
  clearNotices();
  menu.value = Object.keys(exampleCases).find((name) => exampleCases[name] === draft.text) ?? '';
  rememberSoon(draft);
}

function load(next: Draft): void {
  editor.show(next.text);
  solve(next);
}

function showError(error: unknown): void {
  notify({ level: 'error', text: inWords(error) });
}

function loadAddress(): void {
  try {
    const linked = location.hash ? parseLink(location.hash) : draft;
    load({ text: linked.text, files: new Map([...draft.files, ...linked.files]) });
  } catch (error) {
    load(draft);
    // The damaged link stays in the address bar, where it can be mended.
    forgetPending();
    showError(error);
  }
}

async function open(files: File[], folder?: string): Promise<void> {
  const opened = await openFiles(files, draft, folder);
  if (opened.draft.text !== draft.text) leaveInHistory(draft);
  if (opened.draft !== draft) load(opened.draft);
  for (const layer of [...opened.runs, ...opened.measured]) panel.layers.add(layer);
  opened.messages.forEach(notify);
}

menu.append(Object.assign(new Option('Your own case', ''), { disabled: true }));
for (const [name, text] of Object.entries(exampleCases)) {
  menu.append(new Option(String(valueAt(readValues(text), ['title']) ?? name), name));
}
menu.onchange = () => {
  leaveInHistory(draft);
  load({ ...draft, text: exampleCases[menu.value] });
};
byId('stop').onclick = () => solver.stop();
byId('save-case').onclick = () => saveCase(draft.text);
byId('copy-link').onclick = () => void copyLink(draft);
byId('skip').onclick = (event) => {
  // Following the link would replace the case in the address.
  event.preventDefault();
  byId('results').focus();
};
receiveFiles(open, showError);
addEventListener('popstate', loadAddress);
loadAddress();
