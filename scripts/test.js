// Usage: node scripts/test.js [unit|browser|firefox|package|upgrade [ARGUMENT...]]. By default, the first three.
import { ensureBrowser, ensureFirefox } from './browser.js';
import { ensureBuilt } from './builds.js';
import { ensureDependencies } from './dependencies.js';
import { run, toolPath } from './run.js';

const [suite, ...args] = process.argv.slice(2);

function runTool(path, own, env = {}) {
  run(process.execPath, [path, ...own, ...args], { stdio: 'inherit', env: { ...process.env, ...env } });
}

const SUITES = {
  async unit() {
    await ensureBuilt('node');
    runTool(toolPath('vitest'), ['run', '--exclude', 'test/{firefox,package,upgrade}/**']);
  },
  async browser() {
    await ensureBuilt('node');
    await ensureBuilt('page');
    runTool(toolPath('@playwright/test', 'playwright'), ['test'], { CHROMIUM_PATH: await ensureBrowser() });
  },
  async firefox() {
    const path = ensureFirefox();
    if (!path) {
      console.error('Skipping the tests in Firefox: there is none on PATH. Install it, or set FIREFOX_PATH.');
      return;
    }
    await ensureBuilt('node');
    await ensureBuilt('page');
    runTool(toolPath('vitest'), ['run', 'test/firefox'], { FIREFOX_PATH: path });
  },
  package() {
    runTool(toolPath('vitest'), ['run', 'test/package']);
  },
  upgrade() {
    runTool(toolPath('vitest'), ['run', 'test/upgrade']);
  },
};

if (suite !== undefined && !Object.hasOwn(SUITES, suite)) {
  console.error(`Name a suite first: ${Object.keys(SUITES).join(', ')}.`);
  process.exit(2);
}
ensureDependencies();
for (const name of suite === undefined ? ['unit', 'browser', 'firefox'] : [suite]) await SUITES[name]();
