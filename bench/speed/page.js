/** Today's page beside the last release's: opening files, deciding, and opening the project again. */
import { join } from 'node:path';
import { installRelease, isInHistory, RELEASES } from '../../scripts/release.js';
import { idle, TEAMSHEET, withWorkbench } from '../../scripts/workbench.js';
import { percentile, timeDecisions, timeStep } from '../browser/steps.js';
import { startTable } from '../command.js';

const ROUNDS = 3;

async function timeSteps(page, paths) {
  page.setDefaultTimeout(600_000);
  await idle(page);
  const open = await timeStep(page, async () => {
    await page.getByLabel('Choose files').setInputFiles(paths);
    await page.locator('progress').waitFor();
  });
  await timeStep(page, () => page.getByRole('tab', { name: 'Review' }).click());
  const decide = percentile(await timeDecisions(page), 0.5);
  const reopen = await timeStep(page, () => page.reload());
  return { 'Open the files': open, 'Reopen the project': reopen, 'A decision': decide };
}

export async function comparePages(name, paths) {
  const release = Object.values(RELEASES).at(-1);
  const commands = [TEAMSHEET];
  if (isInHistory(release))
    commands.push(join(installRelease(release, ['node', 'page']), 'bin/teamsheet.js'));
  else console.log(`Skipped the release: the git history lacks ${release}.`);
  const runs = commands.map(() => []);
  // By turns, so that a slow minute of the machine falls on both.
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, command] of commands.entries())
      runs[at].push(await withWorkbench({}, (page) => timeSteps(page, paths), command));
  }
  const print = startTable({ [`page, ${name}`]: 23, ms: 7, [`${release} ms`]: 10, share: 6 });
  for (const step of Object.keys(runs[0][0])) {
    const [now, then] = runs.map((own) =>
      percentile(
        own.map((run) => run[step]),
        0.5,
      ),
    );
    print([step, now.toFixed(0), ...(then ? [then.toFixed(0), (now / then).toFixed(2)] : [])]);
  }
}
