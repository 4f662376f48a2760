import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { idle, withWorkbench } from '../scripts/workbench.js';
import { scrollList, watchTasks } from './browser/probes.js';
import { percentile, timeDecisions, timeInput, timeStep } from './browser/steps.js';
import { readArguments, refuse, startTable } from './command.js';
import { generate, KINDS, TELLING_COLUMNS } from './generate/index.js';

const USAGE = `Usage: npm run bench:browser -- [--sizes N,...] [--kind KIND] [--questions N]

Times the built workbench in Chromium, on invented player files of two providers,
and then List and Squads on files that are thin enough to raise many questions.

  --sizes      records over both files (50000,200000)
  --kind       ${Object.keys(KINDS).join(', ')} (teams)
  --questions  about how many questions (5000)`;

/** Five seconds of a brisk scroll: about 50 rows a second. */
const SCROLL = { frames: 300, pixels: 40 };

/** In files without the telling columns. */
const RECORDS_PER_QUESTION = 51;

const { values: flags } = readArguments(USAGE, {
  options: {
    sizes: { type: 'string', default: '50000,200000' },
    kind: { type: 'string', default: 'teams' },
    questions: { type: 'string', default: '5000' },
  },
});
if (!/^\d{4,}(,\d{4,})*$/.test(flags.sizes)) refuse('--sizes takes whole numbers from 1000.', USAGE);
if (!/^\d{3,}$/.test(flags.questions)) refuse('--questions takes a whole number from 100.', USAGE);
if (!Object.hasOwn(KINDS, flags.kind)) refuse(`There is no kind "${flags.kind}".`, USAGE);

/** Starts a table, and gives the ways to add a row to it. */
async function timersFor(page) {
  const print = startTable({ step: 40, ms: 7, '95%': 5, worst: 5, 'longest task': 12 });
  const report = async (title, times) => {
    const figures =
      times.length > 1
        ? [0.5, 0.95, 1].map((share) => Math.round(percentile(times, share)))
        : [Math.round(times[0]), '', ''];
    print([title, ...figures, Math.round(await page.evaluate('takeLongestTask()')) || '<50']);
  };
  const step = async (title, act) => report(title, [await timeStep(page, act)]);
  const click = (role, name) => () => page.getByRole(role, { name }).click();

  const scroll = async (title, list, row) => {
    const { gaps, blank } = await page.evaluate(scrollList, { list, row, ...SCROLL });
    await report(row ? `${title} (${blank} of ${gaps.length} blank)` : title, gaps);
  };

  page.setDefaultTimeout(600_000);
  await idle(page);
  await page.evaluate(watchTasks);
  return { report, step, click, scroll };
}

async function measure(page, paths) {
  const { report, step, click, scroll } = await timersFor(page);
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
  await scroll('Scroll a frame', '.mapping-scroller', '[aria-rowindex]');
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

async function measureViews(page, paths) {
  const { step, click, scroll } = await timersFor(page);
  const press = (key) => () => page.keyboard.press(key);
  await step('Read, sync, save and show', () => page.getByLabel('Choose files').setInputFiles(paths));
  const questions = (await page.getByRole('tab', { name: 'Review' }).innerText()).replace(/^\D+/, '');
  await step(`Open Review, with ${questions} questions`, click('tab', 'Review'));

  await step('Open List', click('radio', 'List'));
  await scroll('Scroll List a frame', '.list-scroller', '.line, .list-group');
  await step('Go to its end', async () => {
    await press('j')();
    await press('End')();
  });
  await step('Tick a line', press('Space'));
  await step('Reject a line', press('r'));
  await step('Group by team', () => page.getByLabel('Group by').selectOption('team'));

  await step('Open Squads', click('radio', 'Squads'));
  await scroll('Scroll the teams a frame', '.teams .long-list', '[role=option]');
  // A squad is drawn whole, so no frame of it can be blank.
  await scroll('Scroll a squad a frame', '.squad-scroller');
  await step('Go to the next team', press('s'));
  await step('Link a pair', press('a'));

  await step('Back to List', click('radio', 'List'));
  await step('Accept all that are selected', click('button', /^Accept [\d,]+ selected$/));
}

async function run(options, use) {
  const paths = generate(options).files.map(({ name, text }) => {
    writeFileSync(join(scratch, name), text);
    return join(scratch, name);
  });
  await withWorkbench({}, (page) => {
    console.log(`\n${options.records} records, Chromium ${page.context().browser().version()}`);
    return use(page, paths);
  });
}

console.log(`On ${availableParallelism()} cores of ${cpus()[0]?.model}`);
const scratch = mkdtempSync(join(tmpdir(), 'teamsheet-bench-'));
try {
  for (const records of flags.sizes.split(',').map(Number)) await run({ records, kind: flags.kind }, measure);
  await run({ records: flags.questions * RECORDS_PER_QUESTION, without: TELLING_COLUMNS }, measureViews);
} finally {
  rmSync(scratch, { recursive: true });
}
console.log('\nCancel, decisions and frames are timed in the page; repeated steps give the median.');
console.log('The other steps include the time that Playwright takes to act.');
