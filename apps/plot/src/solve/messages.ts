import type { CaseIssue } from '@hydrofront/io';
import type { Problem, Profile, SimulationResult } from '@hydrofront/solver';
import type { Draft } from '../case/draft.js';

/** Every request ends the run before it. One without a draft does only that. */
export interface Request {
  id: number;
  draft?: Draft;
}

export type Answer =
  | { kind: 'solved'; problem: Problem; result: SimulationResult; frames: Profile[] }
  | { kind: 'invalid'; issues: readonly CaseIssue[] }
  | { kind: 'broken'; message: string };

export type Reply = { id: number } & (
  Answer | { kind: 'progress'; fraction: number; steps: number }
);
