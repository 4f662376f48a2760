// What the browser tests, the browser benchmark and the screenshot share.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { ensureBrowser } from './browser.js';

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

/** Opens the workbench in a new browser for as long as `use` takes. */
export async function withWorkbench(contextOptions, use, command = TEAMSHEET) {
  const { chromium } = await import('@playwright/test');
  const browser = await chromium.launch(launchOptions(await ensureBrowser()));
  const { address, stop } = await serveWorkbench(command);
  try {
    const viewport = { width: 1280, height: 720 };
    const page = await browser.newPage({ viewport, serviceWorkers: 'block', ...contextOptions });
    await page.goto(address);
    return await use(page);
  } finally {
    stop();
    await browser.close();
  }
}

/** Waits until all that was asked of the page is done. */
export function idle(page) {
  return page.waitForFunction(() => document.querySelector('main')?.ariaBusy === 'false');
}

/** Serves the built page as `teamsheet` does, on a free port. */
export function serveWorkbench(command = TEAMSHEET) {
  return serve(command, '--port', '0', '--no-open');
}

/** Starts a script that serves the page, and waits for the address that it prints. */
export async function serve(script, ...args) {
  const server = spawn(process.execPath, [script, ...args], { stdio: ['ignore', 'pipe', 'ignore'] });
  for await (const line of createInterface(server.stdout)) {
    const [address] = /http:\S+/.exec(stripVTControlCharacters(line)) ?? [];
    if (address) return { address, stop: () => server.kill() };
  }
  throw new Error('The workbench could not be served. Run `npm start` to see why.');
}
