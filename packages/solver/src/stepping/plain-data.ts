type Tagged = { $number?: string; $doubles?: string };

/**
 * JSON that keeps every bit of objects, arrays, strings, numbers and Float64Arrays. Keys are sorted,
 * so equal data gives equal text.
 */
export function encodePlain(data: unknown): string {
  return JSON.stringify(pack(data));
}

export function decodePlain(text: string): unknown {
  return unpack(JSON.parse(text));
}

/** Tells data apart that differs by accident. It is no defence against forgery. */
export function digest(...parts: (string | Float64Array)[]): string {
  let [low, high] = [1, 2];
  for (const part of parts) {
    const codes =
      typeof part === 'string'
        ? new TextEncoder().encode(part)
        : new Uint16Array(part.buffer, part.byteOffset, 4 * part.length);
    for (let i = 0; i < codes.length; i++) {
      low = Math.imul(low ^ (low >>> 15) ^ codes[i], 0x9e3779b1);
      high = Math.imul(high ^ (high >>> 13) ^ low, 0x85ebca6b);
    }
  }
  return [high, low].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}

function pack(value: unknown): unknown {
  if (Object.is(value, -0)) return { $number: '-0' };
  if (typeof value === 'number') return Number.isFinite(value) ? value : { $number: `${value}` };
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(pack);
  if (value instanceof Float64Array) return { $doubles: toBase64(value) };
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(entries.map(([key, inner]) => [key, pack(inner)]));
}

function unpack(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(unpack);
  const { $number, $doubles } = value as Tagged;
  if ($number !== undefined) return Number($number);
  if ($doubles !== undefined) return fromBase64($doubles);
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, unpack(inner)]));
}

/** Few enough bytes to pass as arguments. */
const CHUNK = 8192;

function toBase64({ buffer, byteOffset, byteLength }: Float64Array): string {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  let binary = '';
  for (let i = 0; i < bytes.length; i += CHUNK) {
    binary += String.fromCharCode(...bytes.subarray(i, i + CHUNK));
  }
  return btoa(binary);
}

function fromBase64(text: string): Float64Array {
  return new Float64Array(Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0)).buffer);
}
