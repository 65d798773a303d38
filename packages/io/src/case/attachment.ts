import { TableError } from '../tables/table.js';
import type { IssueList } from './issue-list.js';
import type { KeyPath } from './key-path.js';

/** The bytes of a file that a case names, or why they could not be had. */
export type Attachment = Uint8Array | Error;

export interface Attachments {
  pump?: Attachment;
  log?: Attachment;
}

interface NamedFile {
  key: KeyPath;
  path: string;
  /** How to do without the file, as the start of a sentence. */
  instead: string;
}

/** What `read` makes of the file, or undefined once the reason has been reported. */
export function openAttachment<Content>(
  attachment: Attachment | undefined,
  { key, path, instead }: NamedFile,
  issues: IssueList,
  read: (bytes: Uint8Array) => Content,
): Content | undefined {
  if (attachment instanceof Error) {
    issues.add(key, attachment.message, "Give a path from the case file's folder.");
  } else if (!attachment) {
    const fix = `${instead}, or use readCaseFile or parseCaseWithFiles.`;
    issues.add(key, 'No file can be opened here.', fix);
  } else {
    try {
      return read(attachment);
    } catch (error) {
      if (!(error instanceof TableError)) throw error;
      issues.add(key, `${path}: ${error.message}`, error.fix);
    }
  }
  return undefined;
}
