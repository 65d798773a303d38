import { CaseError } from './case-error.js';

export const MAX_CASE_BYTES = 1_000_000;

/** The text of a case file, with no byte-order mark, and with plain spaces and Unix line ends. */
export function decodeCase(source: string | Uint8Array): string {
  if (source.length > MAX_CASE_BYTES) {
    const message = `The file is larger than the limit of ${MAX_CASE_BYTES / 1e6} MB.`;
    const fix = 'Check that it is a case file, or shorten its lists.';
    throw new CaseError([{ line: 1, key: '', message, fix }]);
  }
  const decoded =
    typeof source === 'string' ? source : new TextDecoder(detectEncoding(source)).decode(source);
  // Text copied from a web page has no-break spaces, which look like indentation but are not.
  const text = decoded
    .replace(/^\ufeff+/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/[\u00a0\u202f]/g, ' ');

  // A legacy code page cannot be told from another, and a wrong guess could change a unit.
  const lines = text.split('\n');
  const line =
    lines.findIndex((content) => content.includes('\ufffd') || content.includes('\0')) + 1;
  if (line > 0) {
    const message = 'The file is not UTF-8 or UTF-16 text.';
    throw new CaseError([{ line, key: '', message, fix: 'Save it as plain text in UTF-8.' }]);
  }
  return text;
}

// As in the YAML specification: the mark decides, or else the zero half of an ASCII character.
function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return 'utf-8';
}
