import { once } from 'node:events';
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request, type IncomingMessage, type RequestOptions } from 'node:http';
import { createServer, type AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { readAppFiles } from '../app/app-files.js';
import { serveApp } from '../app/app-server.js';
import { hydrofront, useSandbox } from '../testing/sandbox.js';

vi.mock('../app/app-files.js', async (original) => ({
  ...(await original<object>()),
  findAppFolder: () => 'site',
}));

useSandbox();
beforeEach(() => {
  mkdirSync('site/assets', { recursive: true });
  writeFileSync('site/index.html', 'page');
  writeFileSync('site/assets/a b.js', 'script');
  writeFileSync('site/.hidden', 'private');
  symlinkSync('../job.yaml', 'site/link.yaml');
});

async function startServer() {
  const server = await serveApp(await readAppFiles('site'), 0);
  onTestFinished(() => server.close());
  return async (options: RequestOptions) => {
    const sent = request(server.url, options).end();
    const [response] = (await once(sent, 'response')) as [IncomingMessage];
    const { statusCode: status, headers } = response;
    return { status, type: headers['content-type'], body: await text(response) };
  };
}

it("gives out the app's files, with their types", async () => {
  const get = await startServer();
  expect([await get({ path: '/?case=1' }), await get({ path: '/assets/a%20b.js' })]).toEqual([
    { status: 200, type: 'text/html; charset=utf-8', body: 'page' },
    { status: 200, type: 'text/javascript; charset=utf-8', body: 'script' },
  ]);
  expect(await get({ method: 'HEAD' })).toMatchObject({ status: 200, body: '' });
});

it('gives out nothing else', async () => {
  const get = await startServer();
  const outside = ['/../job.yaml', '/%2e%2e/job.yaml', '/..%5cjob.yaml', '/link.yaml'];
  for (const path of [...outside, '/.hidden', '/assets', '/assets/', '/%', '/%00']) {
    expect((await get({ path })).status, path).toBe(404);
  }
  expect((await get({ method: 'POST' })).status).toBe(405);
});

it('answers to the names of loopback only', async () => {
  const get = await startServer();
  for (const host of ['localhost:9000', 'LOCALHOST', '127.0.0.1:1']) {
    expect((await get({ headers: { host } })).status, host).toBe(200);
  }
  for (const host of ['other.test', 'localhost.other.test', 'other.localhost', '127.0.0.1.test']) {
    expect((await get({ headers: { host } })).status, host).toBe(403);
  }
});

it('prints its address, and stops on Ctrl-C with a connection open', async () => {
  const running = hydrofront('app', '--port', '0');
  const url = await vi.waitUntil(
    () => /http:\S+/.exec(String(vi.mocked(process.stdout).write.mock.lastCall?.[0]))?.[0],
    { timeout: 10_000 },
  );
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await (await fetch(url)).text()).toBe('page');
  process.emit('SIGINT');
  expect(await running).toMatchObject({ code: 0, stderr: '' });
});

it('says so when the port is taken', async () => {
  const other = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void other.close());
  await once(other, 'listening');
  const { port } = other.address() as AddressInfo;
  const { code, stdout, stderr } = await hydrofront('app', '--port', String(port));
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(new RegExp(`Port ${port} is in use[^]*--port`));
});

it.each(['http', '-1', '65536', '80.5', ''])('refuses the port "%s"', async (port) => {
  const { code, stderr } = await hydrofront('app', '--port', port);
  expect(code).toBe(2);
  expect(stderr).toContain('from 0 to 65535');
});

it('says so when the app has not been built', async () => {
  rmSync('site', { recursive: true });
  const { code, stderr } = await hydrofront('app', '--port', '0');
  expect(code).toBe(1);
  expect(stderr).toContain("The app's files are missing");
});
