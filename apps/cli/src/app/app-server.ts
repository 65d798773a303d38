import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import type { AppFiles } from './app-files.js';

const LOOPBACK = '127.0.0.1';

/**
 * A site elsewhere can point its own name at loopback, so only our names are answered. Any port
 * will do, since a tunnel may change it.
 */
const OWN_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.ttf': 'font/ttf',
  '.woff2': 'font/woff2',
  '.wasm': 'application/wasm',
};

export interface AppServer {
  url: string;
  /** Ends open connections too, which a browser would keep for minutes. */
  close(): Promise<void>;
}

/** Serves the files on loopback. Port 0 takes any that is free. Throws the system's error. */
export async function serveApp(files: AppFiles, port: number): Promise<AppServer> {
  const server = createServer((request, response) => answer(files, request, response));
  await once(server.listen(port, LOOPBACK), 'listening');
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}

function answer(files: AppFiles, request: IncomingMessage, response: ServerResponse): void {
  const send = (status: number, body: string | Buffer, type = TYPES['.txt']): void => {
    response.writeHead(status, {
      'Content-Type': type,
      'Content-Length': Buffer.byteLength(body),
      'Cache-Control': 'no-cache',
      'X-Content-Type-Options': 'nosniff',
      'Cross-Origin-Resource-Policy': 'same-origin',
    });
    response.end(body);
  };
  if (!OWN_HOST.test(request.headers.host ?? '')) {
    return send(403, `Open this app as ${LOOPBACK} or localhost.\n`);
  }
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    response.setHeader('Allow', 'GET, HEAD');
    return send(405, 'Only GET and HEAD are answered.\n');
  }
  const path = pathOf(request.url ?? '');
  const file = files.get(path);
  if (!file) return send(404, 'The app has no such file.\n');
  send(200, file, TYPES[extname(path)] ?? 'application/octet-stream');
}

function pathOf(url: string): string {
  const [path] = url.split('?');
  try {
    return path === '/' ? '/index.html' : decodeURIComponent(path);
  } catch {
    return '';
  }
}
