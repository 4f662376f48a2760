import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { toolPath } from '../../scripts/run.js';
import { folderWith, ROOT, served } from '../cli/helpers.ts';
import { players, rowsOf } from '../project/helpers.ts';

/** Installing from git installs all the tools and builds everything. */
const TIMEOUT = 600_000;

const PROGRAM = `
import { type Mapping, Workspace } from 'teamsheet';

const workspace = Workspace.create();
await workspace.addFiles([{ name: 'north.csv', text: 'id,player_name\\n1,Owen Thackery' }]);
// @ts-expect-error What only the page needs is not published.
workspace.sync;
const mapping: Mapping = workspace.mapping('player');
// @ts-expect-error The types are real, and not any.
const wrong: number = mapping.entities[0].status;
console.log(wrong, (await workspace.export([{ table: 'mapping', type: 'player' }], 'xlsx')).name);
`;

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

function packed() {
  const { path } = folderWith();
  const [{ filename }] = JSON.parse(run(ROOT, 'npm', 'pack', '--json', '--pack-destination', path));
  return join(path, filename);
}

/** A repository of the files as they are now, so that work is tested before it is committed. */
function gitUrl() {
  const { path } = folderWith();
  const left = new Set(['.git', 'node_modules', 'dist'].map((name) => join(ROOT, name)));
  cpSync(ROOT, path, { recursive: true, filter: (source) => !left.has(source) });
  run(path, 'git', 'init');
  run(path, 'git', 'add', '.');
  run(path, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', 'commit', '-m', 'Test');
  return `git+${pathToFileURL(path)}`;
}

it.each([
  ['npm pack', packed],
  ['a git URL', gitUrl],
])(
  'installed from %s, it syncs, serves, and imports with its types',
  { timeout: TIMEOUT },
  async (_, source) => {
    const { path } = folderWith({
      'package.json': '{ "type": "module" }',
      'alpha.csv': players('alpha'),
      'beta.csv': players('beta'),
      'program.ts': PROGRAM,
    });
    run(path, 'npm', 'install', '--no-audit', '--no-fund', source());
    const command = join(path, 'node_modules/.bin/teamsheet');

    expect(rowsOf(run(path, command, 'sync', 'alpha.csv', 'beta.csv'))[0]).toMatchObject({
      alpha_player_id: 'a0',
      beta_player_id: 'b0',
    });

    const address = await served(command, []);
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(address)).text());
    expect((await fetch(new URL(script, address))).status).toBe(200);

    run(
      path,
      process.execPath,
      toolPath('typescript', 'tsc'),
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      'program.ts',
    );
    expect(run(path, process.execPath, 'program.js')).toBe('unlinked players.xlsx\n');

    const installed = join(path, 'node_modules/teamsheet');
    expect(readFileSync(join(installed, 'dist/node/THIRD-PARTY-LICENSES.txt'), 'utf8')).toMatch(
      /^papaparse \d/m,
    );
    expect(readFileSync(join(installed, 'dist/page/THIRD-PARTY-LICENSES.txt'), 'utf8')).toMatch(/^react \d/m);
    expect(existsSync(join(installed, 'scripts'))).toBe(false);
  },
);
