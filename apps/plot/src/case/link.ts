import { strFromU8, strToU8, unzlibSync, zlibSync } from 'fflate';
import { logFileName, pumpFileName, type Draft } from './draft.js';

const LINK_VERSION = '1';
const MAX_CONTENT_BYTES = 1_000_000;
const MAX_LINK_LENGTH = 200_000;

/** The part of an address after `#`, which no server is sent. Undefined if the case is too large. */
export function formatLink({ text, files }: Draft): string | undefined {
  const pump = files.get(pumpFileName(text) ?? '');
  const log = files.get(logFileName(text) ?? '');
  const parts = Object.entries({ case: strToU8(text), ...(pump && { pump }), ...(log && { log }) });
  if (parts.some(([, bytes]) => bytes.length > MAX_CONTENT_BYTES)) return undefined;
  const link = `#v=${LINK_VERSION}${parts.map(([key, bytes]) => `&${key}=${pack(bytes)}`).join('')}`;
  return link.length <= MAX_LINK_LENGTH ? link : undefined;
}

/** Throws if the link is damaged or of another version. */
export function parseLink(hash: string): Draft {
  const parts = new URLSearchParams(hash.slice(1));
  if (Number(parts.get('v')) > Number(LINK_VERSION)) {
    throw new Error('The link is from a newer Hydrofront. Update this one to open it.');
  }
  try {
    if (parts.get('v') !== LINK_VERSION || hash.length > MAX_LINK_LENGTH) throw new RangeError();
    const text = strFromU8(unpack(parts.get('case') ?? ''));
    const files = new Map<string, Uint8Array>();
    for (const [key, name] of Object.entries({
      pump: pumpFileName(text),
      log: logFileName(text),
    })) {
      const packed = parts.get(key);
      if (name && packed) files.set(name, unpack(packed));
    }
    return { text, files };
  } catch (cause) {
    throw new Error('The link is damaged or cut short. Ask for it again, or for the case file.', {
      cause,
    });
  }
}

function pack(bytes: Uint8Array): string {
  const base64 = btoa(strFromU8(zlibSync(bytes), true));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function unpack(text: string): Uint8Array {
  const packed = strToU8(atob(text.replaceAll('-', '+').replaceAll('_', '/')), true);
  const bytes = unzlibSync(packed, { out: new Uint8Array(MAX_CONTENT_BYTES + 1) });
  // The library does not test the checksum that ends the stream, so it is made again.
  const checksum = (stream: Uint8Array): string => stream.subarray(-4).join();
  const isIntact = checksum(zlibSync(bytes, { level: 0 })) === checksum(packed);
  if (!isIntact || bytes.length > MAX_CONTENT_BYTES) throw new RangeError();
  return bytes.slice();
}
