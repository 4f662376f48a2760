#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const BUILDER = new URL('../scripts/builds.js', import.meta.url);

/** An installed package is built. A checkout builds what is missing or older than its source. */
async function built(part) {
  if (existsSync(BUILDER)) await (await import(BUILDER)).ensureBuilt(part);
  return new URL(`../dist/${part}/`, import.meta.url);
}

const { main } = await import(new URL('cli.js', await built('node')));
await main(process.argv.slice(2), async () => fileURLToPath(await built('page')));
