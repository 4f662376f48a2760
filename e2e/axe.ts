import AxeBuilder from '@axe-core/playwright';
import { expect } from './fixtures.ts';
import type { Workbench } from './workbench.ts';

/** Has axe look at the screen, which must not scroll sideways either. */
export async function check({ page }: Workbench, screen: string) {
  // Without frames there is no need for the second page that axe would open for each run.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  expect.soft(found, screen).toEqual([]);
  const scrollsSideways = await page
    .locator(
      'html, [role=tabpanel], .mapping-scroller, .comparison, .modal-body, .list-scroller, .squad-scroller',
    )
    .evaluateAll((all) => all.some((element) => element.scrollWidth > element.clientWidth));
  expect.soft(scrollsSideways, `${screen} scrolls sideways`).toBe(false);
}
