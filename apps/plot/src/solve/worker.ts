import { CaseError } from '@hydrofront/io';
import { simulate, type Profile } from '@hydrofront/solver';
import { readDraft, type Draft } from '../case/draft.js';
import { inWords } from '../errors.js';
import type { Answer, Reply, Request } from './messages.js';

const MAX_FRAMES = 2000;
const MILLISECONDS_BETWEEN_REPORTS = 100;

let running = new AbortController();

const reply = (message: Reply): void => postMessage(message);

onmessage = async ({ data: { id, draft } }: MessageEvent<Request>): Promise<void> => {
  running.abort();
  const { signal } = (running = new AbortController());
  if (!draft) return;
  const report = (fraction: number): void => reply({ id, kind: 'progress', fraction });
  report(0);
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
  report: (fraction: number) => void,
): Promise<Answer> {
  const problem = await readDraft(draft);
  let sampled: Profile[] = [];
  let last: Profile | undefined;
  let [steps, stride, reported] = [0, 1, performance.now()];
  const result = await simulate(problem, {
    signal,
    profileEveryStep: true,
    onProgress: ({ profile, fraction }) => {
      last = profile;
      if (profile && steps++ % stride === 0) sampled.push(profile);
      if (sampled.length > MAX_FRAMES) {
        sampled = sampled.filter((_, index) => index % 2 === 0);
        stride *= 2;
      }
      if (performance.now() - reported < MILLISECONDS_BETWEEN_REPORTS) return;
      reported = performance.now();
      report(fraction);
    },
  });
  const frames = [...new Set([...sampled, ...result.profiles, ...(last ? [last] : [])])];
  return { kind: 'solved', problem, result, frames: frames.sort((a, b) => a.time - b.time) };
}
