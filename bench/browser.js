import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { idle, withWorkbench } from '../scripts/workbench.js';
import { scrollTable, watchTasks } from './browser/probes.js';
import { percentile, timeDecisions, timeInput, timeStep } from './browser/steps.js';
import { readArguments, refuse, startTable } from './command.js';
import { generate, KINDS } from './generate/index.js';

const USAGE = `Usage: npm run bench:browser -- [--sizes N,...] [--kind KIND]

Times the built workbench in Chromium, on invented player files of two providers.

  --sizes  records over both files (50000,200000)
  --kind   ${Object.keys(KINDS).join(', ')} (teams)`;

/** Five seconds of a brisk scroll: about 50 rows a second. */
const SCROLL = { frames: 300, pixels: 40 };

const { values: flags } = readArguments(USAGE, {
  options: { sizes: { type: 'string', default: '50000,200000' }, kind: { type: 'string', default: 'teams' } },
});
if (!/^\d{4,}(,\d{4,})*$/.test(flags.sizes)) refuse('--sizes takes whole numbers from 1000.', USAGE);
if (!Object.hasOwn(KINDS, flags.kind)) refuse(`There is no kind "${flags.kind}".`, USAGE);

async function measure(page, paths) {
  const print = startTable({ step: 34, ms: 7, '95%': 5, worst: 5, 'longest task': 12 });
  const report = async (title, times) => {
    const figures =
      times.length > 1
        ? [0.5, 0.95, 1].map((share) => Math.round(percentile(times, share)))
        : [Math.round(times[0]), '', ''];
    print([title, ...figures, Math.round(await page.evaluate('takeLongestTask()')) || '<50']);
  };
  const step = async (title, act) => report(title, [await timeStep(page, act)]);
  const click = (role, name) => () => page.getByRole(role, { name }).click();

  page.setDefaultTimeout(600_000);
  await idle(page);
  await page.evaluate(watchTasks);

  await page.getByLabel('Choose files').setInputFiles(paths);
  await page.waitForFunction(() => document.querySelector('progress')?.value > 0);
  await report('Cancel a sync', [
    await timeInput(page, 'click', '.sync-progress button', click('button', 'Cancel')),
  ]);
  await step('Read, sync, save and show', click('button', 'Run again'));

  await step('Open Review', click('tab', 'Review'));
  const decisions = await timeDecisions(page);
  await report(`Decide, save and show (${decisions.length} times)`, decisions);
  await step('Undo', () => page.keyboard.press('ControlOrMeta+z'));
  await step('Open the search', () => page.keyboard.press('/'));
  await step('Search a provider', () => page.keyboard.insertText('silva'));
  await step('Search again, misspelt', () => page.keyboard.insertText(' rodrgo'));
  await page.keyboard.press('Escape');

  await step('Open Mapping', click('tab', 'Mapping'));
  const { gaps, blank } = await page.evaluate(scrollTable, SCROLL);
  await report(`Scroll a frame (${blank} of ${gaps.length} blank)`, gaps);
  await step('Sort by confidence', click('button', 'Confidence'));
  await step('Search the mapping', () => page.getByRole('searchbox').fill('silva'));

  await step('Open Export', click('button', 'Export'));
  await step('Download CSV', () =>
    Promise.all([page.waitForEvent('download'), click('button', 'Download CSV')()]),
  );
  await page.keyboard.press('Escape');
  await step('Reload and resume', async () => {
    await page.reload();
    await page.evaluate(watchTasks);
  });
}

console.log(`On ${availableParallelism()} cores of ${cpus()[0]?.model}`);
const scratch = mkdtempSync(join(tmpdir(), 'teamsheet-bench-'));
try {
  for (const records of flags.sizes.split(',').map(Number)) {
    const paths = generate({ records, kind: flags.kind }).files.map(({ name, text }) => {
      writeFileSync(join(scratch, name), text);
      return join(scratch, name);
    });
    await withWorkbench({}, (page) => {
      console.log(`\n${records} records, Chromium ${page.context().browser().version()}`);
      return measure(page, paths);
    });
  }
} finally {
  rmSync(scratch, { recursive: true });
}
console.log('\nCancel, decisions and frames are timed in the page; repeated steps give the median.');
console.log('The other steps include the time that Playwright takes to act.');
