import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { KeyInput, Page } from 'puppeteer-core';
import { vi } from 'vitest';

/** The page in Firefox, by the names that do not change with its layout. */
export class Workbench {
  readonly page: Page;
  readonly #downloads: string;

  constructor(page: Page, downloads: string) {
    this.page = page;
    this.#downloads = downloads;
  }

  /** Waits until all that was asked of the page is done. */
  async idle() {
    await this.page.waitForSelector('main[aria-busy="false"]');
  }

  async open(address: string) {
    await this.page.goto(address);
    await this.idle();
  }

  async reload() {
    await this.page.reload();
    await this.idle();
  }

  async addFiles(paths: string[]) {
    const input = await this.page.waitForSelector('input[type="file"]');
    await input.uploadFile(...paths);
    await this.page.waitForSelector('::-p-xpath(//button[normalize-space()="Export"][not(@disabled)])');
    await this.idle();
  }

  async click(name: string) {
    await this.page.locator(`::-p-xpath(//button[normalize-space()="${name}"])`).click();
    await this.idle();
  }

  async show(tab: string) {
    await this.page.locator(`::-p-xpath(//*[@role="tab"][starts-with(normalize-space(), "${tab}")])`).click();
    await this.idle();
  }

  async press(...keys: KeyInput[]) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.idle();
    }
  }

  /** The bytes that one of the buttons under Export gives. */
  async download(name: string) {
    await this.click('Export');
    await this.click(name);
    const bytes = await vi.waitFor(() => this.#takeDownload(), { timeout: 30_000 });
    await this.press('Escape');
    return bytes;
  }

  /** Firefox writes to a `.part` file, beside an empty one that holds the name. */
  #takeDownload() {
    const names = readdirSync(this.#downloads);
    if (names.length !== 1 || names[0].endsWith('.part')) throw new Error('No download has finished.');
    const path = join(this.#downloads, names[0]);
    const bytes = readFileSync(path);
    if (bytes.length === 0) throw new Error('The download is empty.');
    rmSync(path);
    return bytes;
  }
}
