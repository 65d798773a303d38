import type { Layer } from '@hydrofront/solver';
import { readDepthLog, type DepthLog } from '../depth-log/read-depth-log.js';
import { TableError } from '../tables/table.js';
import { openAttachment, type Attachment } from './attachment.js';
import type { DraftCase } from './check-structure.js';
import type { IssueList } from './issue-list.js';

const PATH = ['rock', 'log'];
/** The solver's limit, held here too so that the error can name the log. */
const MAX_BANDS = 100_000;

/** Undefined if the case names no log, or its mistake has been reported. */
export function namedLog({ rock }: DraftCase): Omit<DepthLog, 'injectionDepth'> | undefined {
  const log = rock?.log;
  return typeof log?.path === 'string' && !Object.values<unknown>(log).includes(null)
    ? (log as Omit<DepthLog, 'injectionDepth'>)
    : undefined;
}

/** The bands and provenance of `rock.log`. Undefined if there is none, or it has a mistake. */
export function readLogLayers(
  draft: DraftCase,
  issues: IssueList,
  injectionDepth = NaN,
  attachment?: Attachment,
): { layers: Layer[]; provenance: string } | undefined {
  const log = namedLog(draft);
  if (!log) return undefined;
  if (draft.geometry === 'radial') {
    const message = 'A radial fracture needs uniform rock, without a depth log.';
    issues.add(PATH, message, 'Remove it, or set geometry: planar.');
    return undefined;
  }
  if (Number.isNaN(injectionDepth)) return undefined;
  const file = { key: PATH, path: log.path, instead: 'List the bands under layers' };
  return openAttachment(attachment, file, issues, (bytes) => {
    const read = readDepthLog(bytes, { ...log, injectionDepth });
    const count = read.layers.length + (draft.rock?.layers?.length ?? 0);
    if (count <= MAX_BANDS) return read;
    throw new TableError(
      `It brings the rock to ${count} bands, and the limit is ${MAX_BANDS}.`,
      'Keep only the depths that the fracture can reach.',
    );
  });
}
