import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { Arguments } from './arguments.ts';
import { codeOf, InputError, messageOf, UsageError } from './errors.ts';
import { SERVE_OPTIONS } from './options.ts';
import { CONTENT_SECURITY_POLICY } from './policy.ts';
import { log, print } from './streams.ts';

const HOST = '127.0.0.1';

/** The browser keeps projects by address, so the port is the same each time. */
const DEFAULT_PORT = 4711;

const HEADERS = {
  'Content-Security-Policy': `${CONTENT_SECURITY_POLICY}; frame-ancestors 'none'`,
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'no-referrer',
};

function pageServer(folder: string): Server {
  // sirv lists the folder once and serves from that list, so no request can name another file.
  const files = sirv(folder, { etag: true, maxAge: 0 });
  return createServer((request, response) => {
    for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
    if (request.method === 'GET' || request.method === 'HEAD') files(request, response);
    else response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  });
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? DEFAULT_PORT, HOST), 'listening');
  } catch (error) {
    const isTaken = codeOf(error) === 'EADDRINUSE';
    if (!isTaken || port !== undefined) {
      throw new InputError(
        `Port ${port ?? DEFAULT_PORT} cannot be used: ${isTaken ? 'it is taken' : messageOf(error)}. Give another --port.`,
      );
    }
    log(
      `Port ${DEFAULT_PORT} is taken, so another is used. The browser shows projects only at the address where they were saved.`,
    );
    await listen(server, 0);
  }
}

function openBrowser(address: string): void {
  const opener =
    process.platform === 'darwin' ? 'open' : process.platform === 'win32' ? 'explorer' : 'xdg-open';
  spawn(opener, [address], { stdio: 'ignore', detached: true })
    .on('error', () => log('No browser could be started. Open the address yourself.'))
    .unref();
}

export async function serve(words: string[], pageFolder: () => Promise<string>): Promise<void> {
  const args = new Arguments(words, SERVE_OPTIONS);
  const [stray] = args.words;
  if (stray !== undefined)
    throw new UsageError(`There is no command "${stray}". There are sync and inspect.`);
  const port = args.get('port');
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535)) {
    throw new UsageError(`--port takes a number from 0 to 65535; not "${port}".`);
  }

  const server = pageServer(await pageFolder());
  await listen(server, port === undefined ? undefined : Number(port));
  const address = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  print(`Teamsheet is at ${address}\n`);
  log('Press Ctrl+C to stop.');
  if (!args.has('no-open')) openBrowser(address);
}
