import { strFromU8, unzipSync } from 'fflate';
import { MAX_TABLE_BYTES, TableError, type Row } from './table.js';

export interface Sheet {
  name: string;
  rows: Iterable<Row>;
}

const DAY = 86_400_000;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** The visible sheets. A formula gives its saved value, and a date or time gives ISO text. */
export function readWorkbook(bytes: Uint8Array): Sheet[] {
  const parts = unzip(bytes);
  const part = (path: string): string => (Object.hasOwn(parts, path) ? strFromU8(parts[path]) : '');
  const workbook = part('xl/workbook.xml');
  if (!workbook)
    throw new TableError('It is an archive, but not an XLSX workbook.', 'Save it as CSV or XLSX.');
  const links = [...elements(part('xl/_rels/workbook.xml.rels'), 'Relationship')];
  const strings = Array.from(elements(part('xl/sharedStrings.xml'), 'si'), ([, , body]) =>
    textOf(body),
  );
  const isTime = timeStyles(part('xl/styles.xml'));
  const epoch = /date1904="(?:1|true)"/.test(workbook)
    ? Date.UTC(1904, 0, 1)
    : Date.UTC(1899, 11, 30);

  function valueOf(tag: string, body = ''): string {
    const type = /\bt="(\w+)"/.exec(tag)?.[1] ?? 'n';
    if (type === 'inlineStr') return textOf(body);
    const value = /<(?:\w+:)?v>([^<]*)/.exec(body)?.[1];
    if (value === undefined) return /<(?:\w+:)?f\b/.test(body) ? '#UNCALCULATED' : '';
    if (type === 's') return strings[Number(value)] ?? '';
    if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
    if (type !== 'n') return decodeEntities(value);
    const isDate =
      isTime[Number(/\bs="(\d+)"/.exec(tag)?.[1] ?? 0)] && Math.abs(Number(value)) < 1e6;
    if (!isDate) return value;
    const stamp = new Date(epoch + Math.round(Number(value) * DAY)).toISOString();
    return Number(value) < 1 ? stamp.slice(11, -1) : stamp;
  }

  function* rowsOf(path: string): Generator<Row> {
    let line = 0;
    for (const [, rowTag, content = ''] of elements(part(path), 'row')) {
      line = Number(/\br="(\d+)"/.exec(rowTag)?.[1] ?? line + 1);
      const cells: string[] = [];
      for (const [, tag, body] of elements(content, 'c')) {
        let place = 0;
        for (const letter of /\br="([A-Z]{1,3})/.exec(tag)?.[1] ?? '')
          place = 26 * place + letter.charCodeAt(0) - 64;
        while (cells.length < place - 1) cells.push('');
        cells.push(valueOf(tag, body).trim());
      }
      if (cells.some(Boolean)) yield { line, cells };
    }
  }

  return [...elements(workbook, 'sheet')]
    .filter(([, tag]) => !/hidden/i.test(attribute(tag, 'state')))
    .map(([, tag]) => {
      const link = links.find(([, other]) => attribute(other, 'Id') === attribute(tag, 'id'));
      const target = attribute(link?.[1] ?? '', 'Target');
      return {
        name: attribute(tag, 'name'),
        rows: rowsOf(target.startsWith('/') ? target.slice(1) : `xl/${target}`),
      };
    });
}

function unzip(bytes: Uint8Array): Record<string, Uint8Array> {
  let size = 0;
  try {
    return unzipSync(bytes, {
      filter: ({ name, originalSize }) => {
        if (!/^xl\/.*\.(?:xml|rels)$/.test(name)) return false;
        size += originalSize;
        if (size > MAX_TABLE_BYTES) throw new RangeError('Too large.');
        return true;
      },
    });
  } catch {
    const fault =
      size > MAX_TABLE_BYTES
        ? `unpacks to more than the limit of ${MAX_TABLE_BYTES / 1e6} MB`
        : 'is damaged';
    throw new TableError(`The workbook ${fault}.`, 'Save the sheet as CSV.');
  }
}

/** Whether each cell style shows its number as a date or a time. */
function timeStyles(styles: string): boolean[] {
  const codes = new Map(
    Array.from(elements(styles, 'numFmt'), ([, tag]) => [
      attribute(tag, 'numFmtId'),
      attribute(tag, 'formatCode'),
    ]),
  );
  const body = [...elements(styles, 'cellXfs')].at(0)?.[2] ?? '';
  return Array.from(elements(body, 'xf'), ([, tag]) => {
    const id = attribute(tag, 'numFmtId');
    const code = codes.get(id)?.replace(/"[^"]*"|\[[^\]]*\]|[\\_].|General/gi, '');
    return code === undefined ? /^(?:1[4-9]|2[0-2]|4[5-7])$/.test(id) : /[dmyhs]/i.test(code);
  });
}

const patterns = new Map<string, RegExp>();

/** Each element's attributes and content. An XML tree of a million rows would not fit in memory. */
function elements(xml: string, name: string): Iterable<string[]> {
  const tag = `(?:\\w+:)?${name}`;
  const pattern =
    patterns.get(name) ??
    new RegExp(`<${tag}(?=[\\s/>])([^>]*?)(?:/>|>(.*?)(?:</${tag}>|$))`, 'gs');
  patterns.set(name, pattern);
  return xml.matchAll(pattern);
}

function attribute(tag: string, name: string): string {
  return decodeEntities(new RegExp(`[\\s:]${name}="([^"]*)"`).exec(tag)?.[1] ?? '');
}

function textOf(body = ''): string {
  const runs = elements(body.replace(/<rPh\b.*?<\/rPh>/gs, ''), 't');
  return decodeEntities(Array.from(runs, ([, , text]) => text).join(''));
}

function decodeEntities(text: string): string {
  return text.replace(
    /&(?:(amp|lt|gt|quot|apos)|#(x[\da-fA-F]{1,5}|\d{1,6}));/g,
    (_, name: string, code: string) =>
      name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code}`)),
  );
}
