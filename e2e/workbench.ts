import { readFile } from 'node:fs/promises';
import { expect, type Locator, type Page } from '@playwright/test';
import Papa from 'papaparse';

export function parseCsv(bytes) {
  return Papa.parse<Record<string, string>>(bytes.toString(), { header: true, skipEmptyLines: true }).data;
}

const MOST_TABS = 80;

/** The page, in the words of the analyst who uses it. */
export class Workbench {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  static async open(page: Page, address = './') {
    await page.goto(address);
    const app = new Workbench(page);
    await app.idle();
    return app;
  }

  /** Waits until all that was asked of the page is done. */
  async idle() {
    await expect(this.page.getByRole('main', { includeHidden: true })).toHaveAttribute('aria-busy', 'false');
  }

  button(name: string | RegExp, within: Page | Locator = this.page) {
    return within.getByRole('button', { name, exact: true });
  }

  async click(name: string | RegExp, within?: Locator) {
    await this.button(name, within).click();
    await this.idle();
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
    await this.idle();
  }

  async choose(label: string, option: string, within: Page | Locator = this.page) {
    await within.getByRole('combobox', { name: label, exact: true }).selectOption({ label: option });
    await this.idle();
  }

  tab(name: string) {
    return this.page.getByRole('tab', { name });
  }

  async show(name: string) {
    await this.tab(name).click();
    await this.idle();
  }

  dialog(name?: string | RegExp) {
    return this.page.getByRole('dialog', { name });
  }

  card(file: string) {
    return this.page.getByRole('article', { name: file });
  }

  /** Unfolds a file's card. */
  async openCard(file: string) {
    const head = this.card(file).getByRole('heading').getByRole('button');
    if ((await head.getAttribute('aria-expanded')) === 'false') await head.click();
    await this.idle();
    return this.card(file);
  }

  /** A provider's name and files. */
  group(provider: string) {
    return this.page.getByRole('region', { name: `Files: ${provider}`, exact: true });
  }

  /** What has become of a provider's records. */
  coverage(provider: string) {
    return this.page
      .getByRole('list', { name: 'Coverage' })
      .getByRole('group', { name: provider, exact: true });
  }

  /** Goes on with Tab until the focus is there. */
  async tabTo(target: Locator) {
    for (let presses = 0; presses < MOST_TABS; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await this.press('Tab');
    }
    await expect(target).toBeFocused();
  }

  get queue() {
    return this.page.getByRole('listbox', { name: 'Questions' }).getByRole('option');
  }

  get lines() {
    return this.page.getByRole('group', { name: 'Questions' }).locator('.line');
  }

  /** Goes to one of Review's views. */
  async view(name: string) {
    await this.show('Review');
    await this.page.getByRole('radio', { name }).click();
    await this.idle();
  }

  get rows() {
    return this.page.getByRole('table', { name: 'Mapping' }).locator('tbody').getByRole('row');
  }

  async openCount() {
    return Number((await this.tab('Review').innerText()).replace(/\D/g, ''));
  }

  async loadSample() {
    await this.click('Try sample data');
  }

  async addFiles(files) {
    await this.page.getByLabel(/^(Choose|Add) files$/).setInputFiles(files);
    await this.idle();
  }

  /** Presses a button that opens the browser's picker, and picks. */
  async pick(name: string, files, within?: Locator) {
    const [chooser] = await Promise.all([
      this.page.waitForEvent('filechooser'),
      this.button(name, within).click(),
    ]);
    await chooser.setFiles(files);
    await this.idle();
  }

  /** Goes to the first question on a name. */
  async ask(name: string | RegExp) {
    await this.show('Review');
    await this.queue.filter({ hasText: name }).first().click();
    await this.idle();
  }

  /** Opens the first row of the mapping that a search finds. */
  async inspect(search: string) {
    await this.show('Mapping');
    await this.page.getByRole('searchbox').fill(search);
    await this.idle();
    await this.rows.first().click();
    await this.idle();
    return this.dialog();
  }

  async download(name: string, within?: Locator) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.click(name, within)]);
    return { name: download.suggestedFilename(), buffer: await readFile(await download.path()) };
  }

  /** The current type's mapping. */
  async exportCsv() {
    await this.click('Export');
    const { buffer } = await this.download('Download CSV');
    await this.press('Escape');
    return buffer;
  }

  /** The exported row that holds a provider's id. */
  async rowOf(id: string) {
    return parseCsv(await this.exportCsv()).find((row) => Object.values(row).includes(id));
  }
}
