import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { Workspace } from '../../src/project/index.ts';
import { ROOT } from '../cli/helpers.ts';
import { valueOf } from '../project/helpers.ts';
import { READERS, readWith, slipsByOneRow } from '../project/readers.ts';
import { faultsOf } from './faults.ts';
import { SECOND, storedProject } from './project.ts';
import { installRelease, isInHistory, RELEASES } from '../../scripts/release.js';

vi.mock('../../src/read/index.ts', async (real) =>
  (await import('../project/readers.ts')).alterable(await real()),
);
vi.setConfig({ testTimeout: 600_000, hookTimeout: 600_000 });

const EXPORTS = join(ROOT, '../shared/exports');

/** One large file would take as long as all others, for each altered reader. */
const MOST_ROWS_ALTERED = 5000;

const missing = [
  !existsSync(EXPORTS) && '../shared/exports',
  ...Object.values(RELEASES).map((commit) => !isInHistory(commit) && `commit ${commit}`),
].filter(Boolean);
if (missing.length > 0) console.warn(`Skipping the upgrade check, for want of ${missing.join(' and ')}.`);

function exportedFiles() {
  return readdirSync(EXPORTS, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name: folder }) => {
      const name = readdirSync(join(EXPORTS, folder)).find((one) => one !== 'expected.json');
      return { folder, name, bytes: readFileSync(join(EXPORTS, folder, name)) };
    });
}

const oneOfEachKind = (faults) => new Map(faults.map((fault) => [fault.split(':')[0], fault])).values();

const WRITERS = [
  ...Object.values(RELEASES).map((commit) => [
    `release ${commit}`,
    async () =>
      (await import(pathToFileURL(join(installRelease(commit, ['node']), 'dist/node/index.js')).href))
        .Workspace,
  ]),
  ['today’s code', () => Workspace],
];

describe.skipIf(missing.length > 0).each(WRITERS)('projects stored by %s', (writer, workspaceOf) => {
  const projects = new Map();

  beforeAll(async () => {
    const Writer = await workspaceOf();
    for (const { folder, ...file } of exportedFiles()) {
      const stored = await storedProject(Writer, file);
      if (stored) projects.set(folder, stored);
    }
    const all = [...projects.values()].map(({ workspace }) => workspace);
    const decisions = all.flatMap((one) => one.history()).reduce((sum, step) => sum + step.decisionCount, 0);
    const ids = all.flatMap((one) => one.types.flatMap((type) => one.mapping(type).entities)).length;
    console.info(`${writer}: ${projects.size} projects, ${decisions} decisions, ${ids} entity ids`);
  });

  /** Some faults of each project that has any. */
  async function faultsUnder(reader) {
    readWith(reader, (provider) => provider !== SECOND);
    const faults = {};
    for (const [folder, { workspace, bytes }] of projects) {
      if (reader && workspace.reports.some(({ rowsRead }) => rowsRead > MOST_ROWS_ALTERED)) continue;
      const found = faultsOf(workspace, valueOf(await Workspace.fromFile({ name: folder, bytes })));
      if (found.length > 0) faults[folder] = [`${found.length} in all`, ...oneOfEachKind(found)];
    }
    return faults;
  }

  it('open with every decision and entity id', async () => {
    expect(projects.size).toBeGreaterThan(40);
    expect(await faultsUnder(undefined)).toEqual({});
  });

  it.each(Object.entries(READERS))('and so they do under a reader that %s', async (_, reader) => {
    expect(await faultsUnder(reader)).toEqual({});
  });

  it('fail this check under a reader that slips by one row', async () => {
    const faults = Object.values(await faultsUnder(slipsByOneRow));
    expect(faults.length).toBeGreaterThan(projects.size / 2);
    expect(faults.join()).toMatch(/has left its records/);
    expect(faults.join()).toMatch(/has passed to someone else/);
  });
});
