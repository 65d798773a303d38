import { CaseError } from '@hydrofront/io';
import { simulate } from '@hydrofront/solver';
import { readDraft, type Draft } from '../case/draft.js';
import { inWords } from '../errors.js';
import { FrameStore } from './frame-store.js';
import type { Answer, Reply, Request } from './messages.js';

const MILLISECONDS_BETWEEN_REPORTS = 100;

let running = new AbortController();

const reply = (message: Reply): void => postMessage(message);

onmessage = async ({ data: { id, draft } }: MessageEvent<Request>): Promise<void> => {
  running.abort();
  const { signal } = (running = new AbortController());
  if (!draft) return;
  const report = (fraction: number, steps: number): void =>
    reply({ id, kind: 'progress', fraction, steps });
  report(0, 0);
  // Requests that queued up behind a busy step get to cancel this one before it starts.
  await new Promise((resume) => setTimeout(resume));
  try {
    reply({ id, ...(await solve(draft, signal, report)) });
  } catch (error) {
    if (error instanceof CaseError) reply({ id, kind: 'invalid', issues: error.issues });
    else reply({ id, kind: 'broken', message: inWords(error) });
  }
};

async function solve(
  draft: Draft,
  signal: AbortSignal,
  report: (fraction: number, steps: number) => void,
): Promise<Answer> {
  const problem = await readDraft(draft);
  const store = new FrameStore();
  let [steps, reported] = [0, performance.now()];
  const result = await simulate(problem, {
    signal,
    profileEveryStep: true,
    onProgress: ({ profile, fraction }) => {
      steps++;
      if (profile) store.add(profile);
      if (performance.now() - reported < MILLISECONDS_BETWEEN_REPORTS) return;
      reported = performance.now();
      report(fraction, steps);
    },
  });
  return { kind: 'solved', problem, result, frames: store.framesWith(result.profiles) };
}
