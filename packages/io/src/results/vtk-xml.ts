import { ResultFormatError } from './result-format-error.js';

const DOUBLE_BYTES = 8;
/** An array's data follow their length in bytes, as a UInt32. */
const HEADER_BYTES = 4;
/** Few enough bytes to pass as arguments. */
const CHUNK = 8192;

/** A document in VTK's XML format, around the lines of its one element. */
export function formatVtkFile(type: string, lines: readonly string[]): string {
  return [
    '<?xml version="1.0"?>',
    `<VTKFile type="${type}" version="1.0" byte_order="LittleEndian" header_type="UInt32">`,
    ...lines.map((line) => `  ${line}`),
    '</VTKFile>\n',
  ].join('\n');
}

/** Doubles in base64, which keeps every bit and is quicker than digits. */
export function formatDataArray(name: string, values: readonly number[], unitSize = 1): string {
  const bytes = new Uint8Array(HEADER_BYTES + DOUBLE_BYTES * values.length);
  const view = new DataView(bytes.buffer);
  view.setUint32(0, DOUBLE_BYTES * values.length, true);
  values.forEach((value, i) => {
    view.setFloat64(HEADER_BYTES + DOUBLE_BYTES * i, value / unitSize, true);
  });
  let binary = '';
  for (let i = 0; i < bytes.length; i += CHUNK) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(i, i + CHUNK)) as string;
  }
  const attributes = `type="Float64" Name="${name}" NumberOfTuples="${values.length}"`;
  return `<DataArray ${attributes} format="binary">${btoa(binary)}</DataArray>`;
}

/** Reads what the functions above wrote. It is no reader of VTK files in general. */
export class VtkText {
  readonly #fileName: string;
  readonly #text: string;

  constructor(fileName: string, text: string) {
    this.#fileName = fileName;
    this.#text = text;
    if (!text.trimEnd().endsWith('</VTKFile>')) this.refuse('It is not a whole VTK file.');
  }

  /** Each value of the attribute, in the order of the file. */
  attributes(name: string): string[] {
    return [...this.#text.matchAll(new RegExp(` ${name}="([^"]*)"`, 'g'))].map(([, text]) => text);
  }

  hasArray(name: string): boolean {
    return this.#text.includes(` Name="${name}"`);
  }

  array(name: string, length: number, unitSize = 1): number[] {
    const binary = this.#bytesOf(name);
    if (binary.length !== HEADER_BYTES + DOUBLE_BYTES * length) {
      this.refuse(`The array "${name}" does not have the length ${length}.`);
    }
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
    const view = new DataView(bytes.buffer, HEADER_BYTES);
    return Array.from({ length }, (_, i) => view.getFloat64(DOUBLE_BYTES * i, true) * unitSize);
  }

  refuse(message: string): never {
    throw new ResultFormatError(`${this.#fileName}: ${message} Run the case again.`);
  }

  #bytesOf(name: string): string {
    const tag = this.#text.indexOf(` Name="${name}"`);
    if (tag < 0) this.refuse(`There is no array "${name}".`);
    const start = this.#text.indexOf('>', tag) + 1;
    try {
      return atob(this.#text.slice(start, this.#text.indexOf('<', start)));
    } catch {
      return this.refuse(`The array "${name}" is damaged.`);
    }
  }
}
