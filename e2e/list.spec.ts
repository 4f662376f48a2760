import { expect, test } from './fixtures.ts';
import { largeLeague } from './leagues.ts';
import { parseCsv } from './workbench.ts';

const ACCEPT = /^Accept \d+ selected$/;

function box(app, name) {
  return app.lines.getByRole('checkbox', { name });
}

test('each line has both sides and their differences, and none with a rival is selected', async ({
  sample,
  page,
}) => {
  await sample.view('List');
  const line = (name) => sample.lines.filter({ hasText: name });
  await expect(line('Echegoyen').getByRole('mark')).toHaveText('h 2002 11 23 2001 03 04'.split(' '));
  await expect(box(sample, 'Matías Echegoyen and Mathias Echegoyen')).toBeChecked();
  await expect(line('Pardal')).toContainText(/also: R. Valadares.*92%/);

  const contested = ['Pardal', 'Winterbourne', 'Treutwein', 'Port Ellery', 'Brannagh'];
  await page.getByRole('checkbox', { name: 'Select all that have no rival' }).click();
  await expect(sample.button(ACCEPT)).toHaveText(/Accept 0 selected/);
  await page.getByRole('checkbox', { name: 'Select all that have no rival' }).click();
  for (const name of contested) await expect(box(sample, name)).not.toBeChecked();

  await box(sample, 'Echegoyen').uncheck();
  await sample.click('Accept 3 selected');
  await expect(sample.lines).toHaveCount(6);
  expect(await sample.rowOf('42977')).toMatchObject({ pitchlog_player_id: '', status: 'review' });
});

test('accepting many is one step, and after Undo the queue runs forwards from the top', async ({
  sample,
  page,
}) => {
  const before = await sample.exportCsv();
  await sample.ask('Port Ellery');
  await sample.press('s');
  const order = await sample.queue.allInnerTexts();
  await sample.view('List');
  await sample.click('Accept 4 selected');
  const after = await sample.exportCsv();
  await sample.view('One by one');
  await sample.press('ControlOrMeta+z');
  expect(await sample.exportCsv()).toEqual(before);
  await sample.click('Redo');
  expect(await sample.exportCsv()).toEqual(after);

  await sample.click('Undo');
  for (const text of order.slice(0, 3)) {
    await expect(sample.queue.and(page.locator('[aria-selected=true]'))).toHaveText(text, {
      useInnerText: true,
    });
    await sample.press('a');
  }
});

test('lines are grouped by reason or by team, searched, and answered by group', async ({ sample, page }) => {
  await sample.view('List');
  await expect(page.getByRole('heading', { name: 'Same name, same team · 2' })).toBeVisible();
  await sample.click('Accept 2 in this group');
  await expect(sample.lines).toHaveCount(7);

  await sample.choose('Group by', 'By team');
  await expect(page.getByRole('heading', { name: 'Kestrel Bay Wanderers · 2' })).toBeVisible();
  await page.getByRole('searchbox').fill('holmskov');
  await expect(sample.lines).toHaveCount(1);
  await sample.click('Accept 1 selected');
  await sample.click('Show all questions');
  await expect(sample.lines).toHaveCount(6);
});

test('a range is selected with Shift, and rejected at once', async ({ sample, page }) => {
  await sample.view('List');
  await sample.press('ControlOrMeta+a');
  await box(sample, 'Pipoca').click();
  await box(sample, 'Holmskov').click({ modifiers: ['Shift'] });
  await expect(sample.button(ACCEPT)).toHaveText(/Accept 3 selected/);
  await sample.click('Reject');
  await expect(page.getByRole('status')).toContainText('Kept apart 3 pairs');
  await expect(box(sample, /Taveira and Pipoca|Lessa and Foguete|Emil Vestergren and/)).toHaveCount(0);
});

test('what was selected for the analyst is not rejected unasked', async ({ sample }) => {
  await sample.view('List');
  await sample.press('Shift+R');
  await expect(sample.dialog('Reject 4 pairs?')).toContainText('selected for you');
  await sample.press('Escape');
  expect(await sample.openCount()).toBe(9);
});

test('many lines at once never displace a link, and one line asks first', async ({ sample, page }) => {
  await sample.view('List');
  await box(sample, 'Brannagh').check();
  await sample.click('Accept 5 selected');
  await expect(page.getByRole('status')).toContainText('1 line left open');
  await page.getByRole('searchbox').fill('brannagh');
  await expect(sample.lines).toHaveCount(1);
  await sample.press('Enter', 'a');
  await sample.click('Link and displace');
  expect(await sample.rowOf('sb-6842')).toMatchObject({ northstat_player_id: '45812' });
});

test('the list works by keyboard alone', async ({ sample, page }) => {
  await sample.show('Review');
  await sample.tabTo(page.getByRole('radio', { name: 'One by one' }));
  await sample.press('ArrowRight');
  await sample.press('j');
  await expect(box(sample, 'Pardal')).toBeFocused();
  await sample.press('Space');
  await expect(box(sample, 'Pardal')).toBeChecked();

  await sample.press('j', 'j', 'g');
  await expect(sample.button(ACCEPT)).toHaveText(/Accept 3 selected/);
  await sample.press('Shift+J');
  await expect(sample.button(ACCEPT)).toHaveText(/Accept 5 selected/);
  await sample.press('r', 'a');
  await expect(box(sample, 'Echegoyen')).toBeFocused();
  await sample.press('ControlOrMeta+z');
  await expect(box(sample, 'Holmskov')).toBeFocused();

  await sample.press('Shift+A');
  await expect(sample.lines).toHaveCount(4);
  await sample.press('/');
  await page.keyboard.type('winterb');
  await expect(sample.lines).toHaveCount(1);
  await sample.press('Enter', 'Enter');
  await expect(page.getByRole('heading', { name: 'Which is the same player?' })).toBeVisible();
  await expect(page.getByRole('listbox', { name: 'Questions' })).toBeFocused();
});

test('a wide screen shows all the evidence on the line at the cursor', async ({ sample, page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await sample.view('List');
  await sample.press('j');
  await expect(page.getByRole('group', { name: 'Comparison' })).toContainText(
    /Pardal.*R. Valadares.*Why 92%/,
  );
});

test('a hundred questions are cleared, rightly, in a third as many keys and clicks', async ({
  app,
  page,
}) => {
  const { files, partners } = largeLeague();
  await app.addFiles(files);
  const questions = await app.openCount();
  expect(questions).toBeGreaterThanOrEqual(100);
  await page.evaluate(() => {
    window.inputs = 0;
    const isModifier = ({ key }) => ['Shift', 'Control', 'Meta'].includes(key);
    for (const name of ['keydown', 'mousedown'])
      addEventListener(name, (event) => isModifier(event) || window.inputs++, true);
  });
  // So tall that every line is drawn: reading and scrolling are not counted.
  await page.setViewportSize({ width: 1280, height: 5200 });
  await app.view('List');

  // The analyst knows the truth. They tick what is right and not yet ticked, untick what is wrong, and reject the rest.
  const read = () =>
    app.lines.evaluateAll((lines) =>
      lines.map((line) => ({
        ids: [...line.querySelectorAll('.side')].map(({ title }) => title.split('\n')[1].split(' ')[1]),
        isTicked: line.querySelector('input').checked,
      })),
    );
  const isRight = ({ ids: [left, right] }) => partners.get(right) === left;
  const tickOnly = async (isWanted) => {
    const lines = await read();
    const unticked = lines.flatMap((line, at) => (line.isTicked ? [] : at));
    // A range is two clicks, and worth them where most of the unticked lines are wanted.
    if (unticked.filter((at) => isWanted(lines[at])).length > unticked.length / 2 + 1) {
      await app.lines.nth(unticked[0]).click();
      await app.lines.nth(unticked.at(-1)).click({ modifiers: ['Shift'] });
    }
    for (const [at, line] of (await read()).entries())
      if (line.isTicked !== isWanted(line)) await app.lines.nth(at).click();
  };
  for (let round = 0; (await app.openCount()) > 0; round++) {
    expect(round).toBeLessThan(8);
    const hasRight = (await read()).some(isRight);
    await tickOnly(hasRight ? isRight : () => true);
    await app.press(hasRight ? 'Shift+A' : 'Shift+R');
    if (await app.dialog().isVisible()) await app.click('Reject them');
  }

  expect(await page.evaluate('inputs')).toBeLessThanOrEqual(questions / 3);
  await expect(page.getByText(`${questions} of ${questions} answered`)).toBeVisible();
  const confirmed = parseCsv(await app.exportCsv()).filter(({ status }) => status === 'confirmed');
  expect(confirmed.length).toBeGreaterThan(questions / 2);
  expect(
    confirmed.filter((row) => partners.get(row.scoutbook_player_id) !== row.northstat_player_id),
  ).toEqual([]);
});

test('a line that was unticked stays so through another type and a reload', async ({ sample, page }) => {
  await sample.view('List');
  await box(sample, 'Echegoyen').uncheck();
  await sample.click('Teams');
  await sample.click('Players');
  await expect(box(sample, 'Echegoyen')).not.toBeChecked();
  await page.reload();
  await expect(box(sample, 'Holmskov')).toBeChecked();
  await expect(box(sample, 'Echegoyen')).not.toBeChecked();
});

test('a line that an answer makes likely is not selected behind the analyst’s back', async ({ app }) => {
  await app.addFiles(largeLeague().files);
  await app.view('List');
  await app.choose('Kind of question', 'With rivals');
  const name = await app.lines.first().locator('.side').last().innerText();
  await app.choose('Kind of question', 'All kinds');
  await app.page.getByRole('searchbox').fill(name);
  await expect(app.lines).toHaveCount(1);
  await app.press('Enter', 'r');
  await expect(app.lines).toHaveCount(1);
  await expect(app.button(ACCEPT)).toHaveText(/Accept 0 selected/);
});

test('Undo goes back to the line, and a digit opens it with that candidate picked', async ({
  sample,
  page,
}) => {
  await sample.view('List');
  await sample.press('r', 'ControlOrMeta+z');
  await expect(box(sample, 'Port Ellery Town')).toBeFocused();
  await sample.press('2');
  await expect(page.getByRole('button', { name: /Port Ellery Rangers/ })).toHaveAttribute(
    'aria-pressed',
    'true',
  );
});

test('a key does not answer a line that was scrolled away', async ({ app, page }) => {
  await app.addFiles(largeLeague().files);
  await app.view('List');
  const open = await app.openCount();
  await page.getByRole('group', { name: 'Questions' }).evaluate((list) => (list.scrollTop = 1200));
  await app.press('a');
  await expect(page.locator('.line[aria-current]')).toBeInViewport();
  expect(await app.openCount()).toBe(open);
});

test('keys typed ahead are let go when the view changes before their turn', async ({ sample, page }) => {
  await sample.view('List');
  await sample.press('j');
  await page.evaluate(() => {
    for (const key of ['Enter', 'a'])
      document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
  });
  await expect(page.getByRole('status')).toContainText('typed ahead were let go');
  expect(await sample.openCount()).toBe(9);
});

test('a player whom a provider lists twice is linked to both from the list', async ({ sample, page }) => {
  await sample.view('List');
  await page.getByRole('searchbox').fill('treutwein');
  await expect(sample.lines).toHaveText([/listed twice/]);
  await sample.press('Enter', 'b');
  expect((await sample.rowOf('p242791')).player_id).toBe((await sample.rowOf('p320088')).player_id);
});
