import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { attempt, run, toolPath } from './run.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

function onPath() {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function fromApt() {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return undefined;
  console.error('Installing Chromium with apt…');
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  attempt('apt-get', ['update', '-qq'], { env });
  attempt('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'chromium', 'fonts-dejavu-core'], {
    env,
  });
  return onPath();
}

async function fromPlaywright() {
  const path = (await import('@playwright/test')).chromium.executablePath();
  if (!existsSync(path))
    run(process.execPath, [toolPath('@playwright/test', 'playwright'), 'install', 'chromium']);
  return path;
}

/** The path of a Chromium for the browser tests, which is installed if there is none. */
export async function ensureBrowser() {
  return process.env.CHROMIUM_PATH || (onPath() ?? fromApt() ?? (await fromPlaywright()));
}
