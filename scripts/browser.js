import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { attempt, run, toolPath } from './run.js';

const CHROMIUM = {
  commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'],
  debianPackage: 'chromium',
};
const FIREFOX = { commands: ['firefox-esr', 'firefox', 'firefox.exe'], debianPackage: 'firefox-esr' };

function onPath({ commands }) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return commands.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function fromApt(browser) {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return undefined;
  console.error(`Installing ${browser.debianPackage} with apt…`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const packages = [browser.debianPackage, 'fonts-dejavu-core'];
  attempt('apt-get', ['update', '-qq'], { env });
  attempt('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], { env });
  return onPath(browser);
}

async function fromPlaywright() {
  const path = (await import('@playwright/test')).chromium.executablePath();
  if (!existsSync(path))
    run(process.execPath, [toolPath('@playwright/test', 'playwright'), 'install', 'chromium']);
  return path;
}

/** The path of a Chromium for the browser tests, which is installed if there is none. */
export async function ensureBrowser() {
  return process.env.CHROMIUM_PATH || (onPath(CHROMIUM) ?? fromApt(CHROMIUM) ?? (await fromPlaywright()));
}

/** The path of a Firefox, which is installed if there is none. Undefined where none can be had. */
export function ensureFirefox() {
  return process.env.FIREFOX_PATH || (onPath(FIREFOX) ?? fromApt(FIREFOX));
}
