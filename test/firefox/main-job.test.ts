import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { test as base, expect } from 'vitest';
import { SAMPLE_FILES, teamsheet } from '../../e2e/files.ts';
import { serveWorkbench } from '../../scripts/workbench.js';
import { launchFirefox } from './launch.ts';
import { Workbench } from './workbench.ts';

const { FIREFOX_PATH } = process.env;

const test = base.extend<{ folder: string; app: Workbench }>({
  // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'teamsheet-firefox-'));
    await use(folder);
    rmSync(folder, { recursive: true });
  },

  /** The workbench on a first visit. A test fails on an uncaught error, or on one in the console. */
  app: async ({ folder, skip, onTestFinished }, use) => {
    skip(!FIREFOX_PATH, 'Run `npm test -- firefox`, or set FIREFOX_PATH.');
    const downloads = join(folder, 'downloads');
    mkdirSync(downloads);
    const { address, stop } = await serveWorkbench();
    onTestFinished(() => void stop());
    const browser = await launchFirefox(FIREFOX_PATH, downloads);
    onTestFinished(() => browser.close());

    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(String(error)));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    const app = new Workbench(page, downloads);
    await app.open(address);
    await use(app);
    expect(errors).toEqual([]);
  },
});

test(
  'in Firefox, files are added, answers outlast a reload, and the CSV is the command line’s',
  { timeout: 300_000 },
  async ({ app, folder }) => {
    await app.addFiles(SAMPLE_FILES);
    const unanswered = await app.download('Download CSV');
    expect(unanswered).toEqual(teamsheet('sync', ...SAMPLE_FILES));

    await app.show('Review');
    await app.press('a', 'a', 'r', 'n');
    const answered = await app.download('Download CSV');
    expect(answered).not.toEqual(unanswered);

    await app.reload();
    expect(await app.download('Download CSV')).toEqual(answered);

    const project = join(folder, 'league.teamsheet');
    writeFileSync(project, await app.download('Download project file'));
    expect(teamsheet('sync', '--project', project)).toEqual(answered);
    const log = teamsheet('sync', '--project', project, '--table', 'decisions').toString();
    const decisions = Papa.parse<Record<string, string>>(log, { header: true, skipEmptyLines: true }).data;
    expect(new Set(decisions.map(({ verdict }) => verdict))).toEqual(new Set(['same', 'different', 'none']));

    for (const tab of ['Files', 'Mapping', 'History']) {
      await app.show(tab);
      expect(await app.page.$eval('[role="tabpanel"]', (panel) => panel.textContent)).toContain('northstat');
    }
  },
);
