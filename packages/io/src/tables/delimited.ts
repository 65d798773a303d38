import { TableError, type Row } from './table.js';

/** On a tie the earlier wins, since commas are also found inside numbers. */
const SEPARATORS = { '\t': 'tabs', ';': 'semicolons', '|': 'bars', ',': 'commas', ' ': 'spaces' };
const SAMPLE_LENGTH = 100_000;

/** The rows of a text table, whatever its encoding and separator. */
export function readDelimited(bytes: Uint8Array): { form: string; rows: Iterable<Row> } {
  const { text, encoding } = decodeText(bytes);
  if (text.includes('\0')) {
    throw new TableError('It is neither text nor an XLSX workbook.', 'Save it as CSV or XLSX.');
  }
  const separator = detectSeparator(text.slice(0, SAMPLE_LENGTH));
  return { form: `${encoding}, ${SEPARATORS[separator]}`, rows: splitRows(text, separator) };
}

/** The text of a file, with plain line ends and no marks at its start or end. */
export function decodeText(bytes: Uint8Array): { text: string; encoding: string } {
  const [decoded, encoding] = decode(bytes);
  const text = decoded
    .replace(/^\ufeff+/, '')
    .replace(/\r+\n?/g, '\n')
    .replace(/\p{Cc}+$/u, '');
  return { text, encoding };
}

function decode(bytes: Uint8Array): [text: string, encoding: string] {
  const [first, second] = bytes;
  const as = (label: string): string => new TextDecoder(label).decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return [as('utf-16be'), 'UTF-16'];
  if ((first === 0xff && second === 0xfe) || second === 0) return [as('utf-16le'), 'UTF-16'];
  const text = as('utf-8');
  // Digits are the same in every code page, and a misread unit is refused as unknown.
  return text.includes('\ufffd') ? [as('windows-1252'), 'Windows-1252'] : [text, 'UTF-8'];
}

/** The first separator that most lines with a digit have. */
function detectSeparator(sample: string): keyof typeof SEPARATORS {
  const lines = sample
    .replace(/"[^"\n]*"/g, 'q')
    .split('\n')
    .filter((line) => /\d|\p{L}/u.test(line));
  const numeric = lines.filter((line) => /\d/.test(line));
  const candidates = Object.keys(SEPARATORS) as (keyof typeof SEPARATORS)[];
  const share = (separator: string): number =>
    numeric.filter((line) => line.includes(separator)).length / numeric.length;
  return (
    candidates.find((separator) => share(separator) > 0.5) ??
    candidates.find((separator) => share(separator) > 0) ??
    ','
  );
}

function* splitRows(text: string, separator: string): Generator<Row> {
  const padding = separator === ' ' ? '' : ' *';
  const end = `[${separator}]${separator === ' ' ? '+' : ''}`;
  const cell = new RegExp(
    `(?: *"([^"]*(?:""[^"]*)*)"${padding}|([^${separator}\\n]*))(${end}|\\n|$)`,
    'y',
  );
  for (let start = 0, line = 1; start < text.length; line++) {
    const lineEnd = text.indexOf('\n', start);
    const content = text.slice(start, lineEnd < 0 ? undefined : lineEnd);
    const row: Row = { line, cells: [] };
    if (content.includes('"')) {
      cell.lastIndex = start;
      for (let match = cell.exec(text); match; match = cell.exec(text)) {
        const quoted = match[1] as string | undefined;
        row.cells.push(quoted?.replaceAll('""', '"') ?? match[2]);
        if (quoted?.includes('\n')) line += quoted.split('\n').length - 1;
        if (match[3] === '\n' || match[3] === '') break;
      }
      start = cell.lastIndex;
    } else {
      // Among spaces, a unit in brackets stays with its name.
      row.cells =
        separator === ' ' ? content.trim().split(/ +(?![ ([])/) : content.split(separator);
      start += content.length + 1;
    }
    row.cells = row.cells.map((entry) => entry.trim());
    if (row.cells.some(Boolean)) yield row;
  }
}
