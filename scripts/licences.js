import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run.js';

const IMPORT = /(?:from|import|url)\s*\(?['"]((?:@[\w.-]+\/)?\w[\w.-]*)[/'"]/g;

/** Brought in by the build, not by an import of ours. */
const SERVICE_WORKER = ['workbox-precaching', 'workbox-window'];

function importsIn(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return readdirSync(path).flatMap((name) => importsIn(join(path, name)));
  if (!stats || !/\.(tsx?|css)$/.test(path)) return [];
  return [...readFileSync(path, 'utf8').matchAll(IMPORT)].map(([, name]) => name);
}

function noticeOf(folder, { name, version, license }) {
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** Everything is bundled, so the licences of the packages imported, and of theirs, go with each build. */
export function writeLicences(sources, outDir) {
  const imported = sources
    .filter((path) => path.startsWith('src/'))
    .flatMap((path) => importsIn(join(ROOT, path)));
  const names = [...imported, ...(sources.includes('index.html') ? SERVICE_WORKER : [])];
  const locate = (name, ...parents) =>
    parents.map((parent) => join(parent, 'node_modules', name)).find(existsSync) ?? [];
  const folders = new Set(names.flatMap((name) => locate(name, ROOT)));
  const notices = [];
  for (const folder of folders) {
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    notices.push(noticeOf(folder, manifest));
    for (const found of Object.keys(manifest.dependencies ?? {}).flatMap((name) =>
      locate(name, folder, ROOT),
    ))
      folders.add(found);
  }
  writeFileSync(
    join(outDir, 'THIRD-PARTY-LICENSES.txt'),
    `${notices.sort().join(`\n\n${'-'.repeat(80)}\n\n`)}\n`,
  );
}
