// What the browser tests, the browser benchmark and the screenshot share.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

export const TEAMSHEET = fileURLToPath(new URL('../bin/teamsheet.js', import.meta.url));

/** The flags keep Chromium itself off the network. */
export function launchOptions(executablePath) {
  return {
    executablePath,
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      '--no-first-run',
    ],
  };
}

/** Serves the built page as `teamsheet` does, on a free port. */
export async function serveWorkbench() {
  const server = spawn(process.execPath, [TEAMSHEET, '--port', '0', '--no-open'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  for await (const line of createInterface(server.stdout)) {
    const [address] = /http:\S+/.exec(line) ?? [];
    if (address) return { address, stop: () => server.kill() };
  }
  throw new Error('The workbench could not be served. Run `npm start` to see why.');
}
