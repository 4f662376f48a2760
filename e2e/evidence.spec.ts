import { ALPHA, BETA } from '../test/shared-columns.ts';
import { check } from './axe.ts';
import { file } from './files.ts';
import { expect, test } from './fixtures.ts';

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 768],
] as const) {
  test.describe(`in the ${colorScheme} theme, ${width} wide`, () => {
    test.use({ colorScheme, viewport: { width, height: 720 } });

    test('the columns that count are shown, and one that is switched off stays off', async ({ app }) => {
      const { page } = app;
      await app.addFiles([file('alpha.csv', ALPHA), file('beta.csv', BETA)]);
      await app.ask('Castellane');
      const row = (name: string) =>
        page.getByRole('row').filter({ has: page.getByRole('rowheader', { name, exact: true }) });
      await expect(row('minutes')).toContainText(/2380.*2377.*time/);
      await expect(row('minutes').getByRole('img')).toHaveAccessibleName('nearly agree');
      await expect(row('wikidata_id').locator('mark')).toHaveText(['Q111', 'Q222']);
      await check(app, 'The comparison');

      const outsideId = page.getByRole('checkbox', { name: 'wikidata_id' });
      const openList = async () => {
        await app.show('Files');
        await page.getByText('Columns that count as evidence').click();
        await app.idle();
      };
      await openList();
      await expect(page.getByRole('checkbox', { name: 'Height' })).toBeChecked();
      await check(app, 'The evidence');
      await outsideId.uncheck();
      await app.idle();
      expect(await app.rowOf('a1')).toMatchObject({ beta_player_id: 'b1' });

      await page.reload();
      await app.idle();
      await openList();
      await expect(outsideId).not.toBeChecked();
      await outsideId.check();
      await app.idle();
      expect(await app.rowOf('a1')).toMatchObject({ beta_player_id: '' });
    });
  });
}
