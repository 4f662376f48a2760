import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

const CORE = ['model', 'knowledge', 'names', 'read', 'sync', 'write', 'project'].map(
  (folder) => `src/${folder}`,
);
const EVERYWHERE = ['package.json', 'package-lock.json', 'tsconfig.json'];

/** Each part is built into dist/<part>. */
export const PARTS = {
  node: {
    sources: [...CORE, 'src/cli', 'src/index.ts', 'vite.node.config.ts'],
    tool: ['vite'],
    args: ['build', '--config', 'vite.node.config.ts', '--logLevel', 'warn'],
  },
  types: {
    sources: [...CORE, 'src/index.ts', 'tsconfig.library.json'],
    tool: ['typescript', 'tsc'],
    args: ['--project', 'tsconfig.library.json'],
  },
  page: {
    sources: [
      ...CORE,
      'src/workers',
      'src/store',
      'src/components',
      'src/main.tsx',
      'src/cli/policy.ts',
      'public',
      'index.html',
      'vite.config.ts',
    ],
    tool: ['vite'],
    args: ['build', '--logLevel', 'warn'],
  },
};

function describe(path) {
  const stats = statSync(join(ROOT, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return `${path} ${stats?.size} ${stats?.mtimeMs}\n`;
  return readdirSync(join(ROOT, path))
    .map((name) => describe(`${path}/${name}`))
    .join('');
}

function stampOf(part) {
  return [...EVERYWHERE, ...PARTS[part].sources].map(describe).join('');
}

/** Kept out of dist, which is published. */
function stampFile(part) {
  return join(ROOT, 'node_modules', '.cache', 'teamsheet', part);
}

function isFresh(part) {
  const file = stampFile(part);
  return existsSync(file) && readFileSync(file, 'utf8') === stampOf(part) + builtAt(part);
}

function builtAt(part) {
  return statSync(join(ROOT, 'dist', part), { throwIfNoEntry: false })?.mtimeMs;
}

/** Builds beside the old output and then swaps, so that calls at the same time each find a whole build. */
async function build(part) {
  const [{ attempt, toolPath }, { ensureDependencies }] = await Promise.all([
    import('./run.js'),
    import('./dependencies.js'),
  ]);
  ensureDependencies();
  console.error(`Building dist/${part}…`);
  const stamp = stampOf(part);
  const { tool, args } = PARTS[part];
  const target = join(ROOT, 'dist', part);
  const draft = join(ROOT, 'dist', `.${part}-${process.pid}`);
  const env = { ...process.env, NODE_ENV: 'production' };
  const isBuilt = attempt(process.execPath, [toolPath(...tool), ...args, '--outDir', draft], { env });
  if (isBuilt && !isFresh(part)) {
    if (part !== 'types') (await import('./licences.js')).writeLicences(PARTS[part].sources, draft);
    rmSync(target, { recursive: true, force: true });
    renameSync(draft, target);
    mkdirSync(join(stampFile(part), '..'), { recursive: true });
    writeFileSync(stampFile(part), stamp + builtAt(part));
  }
  rmSync(draft, { recursive: true, force: true });
  if (!isBuilt) process.exit(1);
}

/** Builds a part if it is missing or its sources have changed. The command line calls this on every start. */
export async function ensureBuilt(part) {
  if (!isFresh(part)) await build(part);
}
