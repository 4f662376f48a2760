import { get } from 'node:http';
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, it } from 'vitest';
import { ensureBuilt } from '../../scripts/builds.js';
import { folderWith, ROOT, served } from './helpers.ts';

beforeAll(() => ensureBuilt('node'));

/** Serves a page of two files, which spares building the real one. */
function serveSmallPage() {
  const cli = pathToFileURL(join(ROOT, 'dist/node/cli.js'));
  const { path } = folderWith({
    'page/index.html': '<title>Page</title>',
    'page/assets/app.js': '',
    'beside.txt': 'not built',
    'start.mjs': `import { main } from '${cli}';
      await main(process.argv.slice(2), async () => process.argv[1].replace('start.mjs', 'page'));`,
  });
  return served(process.execPath, [join(path, 'start.mjs')]);
}

it('serves the built page on loopback, under the content security policy', async () => {
  const address = await serveSmallPage();
  expect(address.hostname).toBe('127.0.0.1');
  const [page, script] = await Promise.all([fetch(address), fetch(new URL('assets/app.js', address))]);
  expect(await page.text()).toBe('<title>Page</title>');
  expect(page.headers.get('content-security-policy')).toContain("default-src 'none'");
  expect(script.headers.get('content-type')).toContain('javascript');
});

it('serves nothing else, and takes nothing in', async () => {
  const address = await serveSmallPage();
  for (const path of ['/../beside.txt', '/%2e%2e/beside.txt', '/assets/', '/%']) {
    const [response] = await once(get(address, { path }), 'response');
    expect(response.resume().statusCode, path).toBe(404);
  }
  expect((await fetch(address, { method: 'POST' })).status).toBe(405);
});
