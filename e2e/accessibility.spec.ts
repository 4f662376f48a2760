import { check } from './axe.ts';
import { ALPHA, file, PAIR } from './files.ts';
import { expect, test } from './fixtures.ts';

// Each theme is checked at one of the two widths that the page must fit.
for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 768],
] as const) {
  test.describe(`axe finds nothing in the ${colorScheme} theme, ${width} wide`, () => {
    test.use({ colorScheme, viewport: { width, height: 720 } });

    test('before there are files', async ({ app }) => {
      for (const tab of ['Review', 'Mapping', 'History', 'Files']) {
        await app.show(tab);
        await check(app, tab);
      }
      for (const dialog of ['Help', /^Projects/]) {
        await app.click(dialog);
        await check(app, String(dialog));
        await app.press('Escape');
      }
    });

    test('in the review', async ({ sample }) => {
      await sample.ask('Valadares');
      await sample.page.getByText('Every cell of the source rows').click();
      await check(sample, 'Rivals');
      await sample.press('/', 'ArrowDown', 'ArrowDown', 'ArrowDown');
      await check(sample, 'Search');
      await sample.press('Escape', 'a');
      await sample.ask('clash');
      await check(sample, 'Clash');
      await sample.show('Mapping');
      await check(sample, 'Mapping');
      await sample.inspect('46327');
      await check(sample, 'A row');
      await sample.click(/^Split off Pardal/);
      await check(sample, 'A contradiction');
      await sample.press('Escape', 'Escape');
      await sample.click('Export');
      await check(sample, 'Export');
    });

    test('in the list and the squads', async ({ sample, page }) => {
      await sample.view('List');
      await sample.press('j', 'j');
      await check(sample, 'List');
      await sample.press('r');
      await check(sample, 'What an answer caused');
      await sample.click('Hide this message');
      await sample.view('Squads');
      await check(sample, 'Squads');
      await sample.press('j', 'Space');
      await check(sample, 'A chosen player');
      await page.setViewportSize({ width: 1920, height: 1080 });
      await sample.view('List');
      await check(sample, 'A wide list');
      await page.setViewportSize({ width: 640, height: 360 });
      for (const view of ['One by one', 'List', 'Squads']) {
        await sample.view(view);
        await check(sample, `${view} at 200% zoom`);
      }
    });

    test('with files that have problems', async ({ app }) => {
      await app.addFiles([...PAIR, file('empty.csv', '')]);
      await app.addFiles([file('alpha.csv', `${ALPHA}a8,JosÃ© Arnedo,soon,\n`)]);
      await check(app, 'Files');
      await app.click('See all problems');
      await check(app, 'Problems');
      await app.press('Escape');
      for (const tab of ['Review', 'History']) {
        await app.show(tab);
        await check(app, tab);
      }
      await app.inspect('Pell');
      await check(app, 'An unlinked row');
      await app.press('Escape');
      await app.click(/^Projects/);
      await check(app, 'Projects');
    });
  });
}

test('the theme can be switched, and stays so', async ({ app, page }) => {
  await app.click('Switch light and dark');
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});
