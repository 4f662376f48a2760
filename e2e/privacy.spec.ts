import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import sirv from 'sirv';
import { file, PAIR, SAMPLE_FILES } from './files.ts';
import { expect, test } from './fixtures.ts';
import { Workbench } from './workbench.ts';

const BUILT = fileURLToPath(new URL('../dist/page', import.meta.url));

/** A plain static host, which sends no policy of its own, with the page under a sub-path. */
async function startHost() {
  const files = sirv(BUILT);
  let release = 1;
  const server = createServer((request, response) => {
    if (!request.url.startsWith('/tools/teamsheet/')) return response.writeHead(404).end();
    request.url = request.url.slice('/tools/teamsheet'.length);
    if (request.url !== '/sw.js') return files(request, response);
    response.writeHead(200, { 'Content-Type': 'text/javascript' });
    response.end(`${readFileSync(`${BUILT}/sw.js`)}\n// Release ${release}`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    address: `http://127.0.0.1:${server.address().port}/tools/teamsheet/`,
    publishNewer: () => release++,
    stop: () => server.close().closeAllConnections(),
  };
}

const isCached = (page) => page.waitForFunction(() => navigator.serviceWorker.controller !== null);

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('a whole run asks only for the page’s own files, and sends nothing', async ({
    page,
    context,
    address,
  }) => {
    const requests = [];
    context.on('request', (request) => requests.push(request));
    page.on('websocket', (socket) => requests.push(socket));
    const app = await Workbench.open(page);
    await isCached(page);
    await app.addFiles(SAMPLE_FILES);
    await app.show('Review');
    await app.press('a', 'r', '/', 'e', 'Escape');
    for (const tab of ['Mapping', 'History']) await app.show(tab);
    await app.click('Export');
    for (const format of ['CSV', 'xlsx', 'JSON', 'Parquet', 'project file'])
      await app.download(`Download ${format}`);

    const built = readdirSync(BUILT, { recursive: true }).map((path) => address + path.replaceAll('\\', '/'));
    expect(requests.map((request) => request.url()).join()).toContain('/worker-');
    for (const request of requests) {
      expect([address, ...built]).toContain(request.url());
      expect([request.method(), request.postData()]).toEqual(['GET', null]);
    }
    expect(await context.cookies()).toEqual([]);
  });

  test('the update banner’s Reload takes the newer release, on a first visit and a later one', async ({
    page,
  }) => {
    const host = await startHost();
    const app = await Workbench.open(page, host.address);
    await isCached(page);
    await app.addFiles(PAIR);
    for (let visit = 1; visit <= 2; visit++) {
      host.publishNewer();
      await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
      await Promise.all([page.waitForEvent('load'), app.button('Reload').click()]);
      await expect(page.getByRole('article')).toHaveCount(2);
      await expect(app.button('Reload')).toBeHidden();
    }
    host.stop();
  });

  test('under a sub-path of a static host it works, and goes on once the host is gone', async ({
    page,
    context,
  }) => {
    const host = await startHost();
    const app = await Workbench.open(page, host.address);
    await isCached(page);
    host.stop();
    await context.setOffline(true);

    await page.reload();
    await app.loadSample();
    await app.click('Export');
    for (const format of ['xlsx', 'Parquet']) {
      expect((await app.download(`Download ${format}`)).buffer.length).toBeGreaterThan(5000);
    }
  });
});

test('the policy travels with the page, and bars other origins and inline script', async ({ browser }) => {
  const [host, other] = [await startHost(), await startHost()];
  const page = await browser.newPage();
  await Workbench.open(page, host.address);
  const barred = await page.evaluate(async (address) => {
    const next = () =>
      new Promise((resolve) =>
        addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective), {
          once: true,
        }),
      );
    fetch(address, { mode: 'no-cors' }).catch(() => 'barred');
    const first = await next();
    document.head.append(Object.assign(document.createElement('script'), { text: 'document.title = ""' }));
    return [first, await next()];
  }, other.address);
  await page.close();
  for (const { stop } of [host, other]) stop();
  expect(barred).toEqual(['connect-src', 'script-src-elem']);
});

test('markup in names, ids, headers and file names stays text', async ({ app, page }) => {
  const markup = '<img src=x class=injected>';
  const hostile = (provider) =>
    `${provider}_player_id,player_name,team_name,${markup}\n${markup},Ed ${markup},${markup},x\n`;
  await app.addFiles([file(`${markup}.csv`, hostile('alpha')), file('beta.csv', hostile('beta')), PAIR[0]]);
  const expectText = async (where) => {
    await expect(where).toContainText(markup);
    await expect(page.locator('.injected')).toHaveCount(0);
  };
  await expectText(page.getByRole('tabpanel'));
  await app.show('History');
  await expectText(page.getByRole('tabpanel'));
  await expectText(await app.inspect('injected'));
  await app.press('Escape');
  await app.click('Export');
  await expectText(app.dialog());
});

test('the first screen needs at most 200 kB of gzipped script', async ({ page }) => {
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
  await Workbench.open(page);
  await expect(page.getByText('Files never leave this browser')).toBeVisible();
  const bytes = (await Promise.all(scripts)).reduce((sum, script) => sum + gzipSync(script).length, 0);
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThanOrEqual(200_000);
  expect(page.workers()).toEqual([]);
});
